import { parseArgs } from "node:util";

const FLAGS = {
  locale: { type: "string" },
  case: { type: "string" },
  style: { type: "string" },
  precision: { type: "string" },
  "rounding-mode": { type: "string" },
  negative: { type: "string" },
  zeros: { type: "string" },
  list: { type: "string" },
  clock: { type: "string" },
  "pad-clock": { type: "boolean" },
  "numbering-system": { type: "string" },
  units: { type: "string" },
  "max-units": { type: "string" },
  "input-unit": { type: "string" },
  "hours-per-day": { type: "string" },
  "days-per-week": { type: "string" },
  "days-per-month": { type: "string" },
  "days-per-year": { type: "string" },
  "sign-display": { type: "string" },
  "min-integer-digits": { type: "string" },
  "no-pad-first-field": { type: "boolean" },
  "less-than": { type: "string" },
  placeholder: { type: "string" },
  "input-locale": { type: "string" },
  from: { type: "string" },
  to: { type: "string" },
  total: { type: "string" },
  numeric: { type: "string" },
  tense: { type: "string" },
  "now-below": { type: "string" },
  frame: { type: "string" },
  capitalize: { type: "boolean" },
  "first-day-of-week": { type: "string" },
  now: { type: "string" },
  "time-zone": { type: "string" },
  "epoch-unit": { type: "string" },
  features: { type: "string" },
  format: { type: "string" },
  formats: { type: "string" },
  wording: { type: "string" },
  charset: { type: "string" },
  name: { type: "string" },
  languages: { type: "string" },
  tables: { type: "string" },
  relative: { type: "boolean" },
  plain: { type: "boolean" },
  glyphs: { type: "boolean" },
  "list-locales": { type: "boolean" },
  version: { type: "boolean", short: "v" },
  help: { type: "boolean", short: "h" },
} as const;

export type Flags = {
  readonly [Name in keyof typeof FLAGS]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : boolean;
};

/** Hides a leading dash from the parser. No argument can hold it. */
const SHIELD = "\0";

function takesValue(argument: string | undefined): boolean {
  return Object.entries(FLAGS).some(([name, { type }]) => type === "string" && argument === `--${name}`);
}

/** Joins to its flag a value that starts with a dash and is no flag, such as `--:--` or `-05:00`. */
function joinDashedValues(args: readonly string[]): string[] {
  const isValue = (index: number) =>
    takesValue(args[index - 1]) && /^-(?!-[a-z]|[hv]$)/.test(args[index] ?? "");
  return args.flatMap((argument, index) =>
    isValue(index) ? [] : isValue(index + 1) ? `${argument}=${args[index + 1]}` : argument,
  );
}

/** Splits the command line into flags and the words of an amount or command. */
export function readArguments(args: readonly string[]): { flags: Flags; words: string[] } {
  const joined = joinDashedValues(args);
  // -5000 and -PT5M are amounts, which the parser would take for flags.
  const isAmount = (argument: string) => /^-([\d.P]|inf)/i.test(argument);
  try {
    const { values, positionals } = parseArgs({
      args: joined.map((argument) => (isAmount(argument) ? SHIELD + argument : argument)),
      options: FLAGS,
      allowPositionals: true,
    });
    return { flags: values, words: positionals.map((word) => word.replace(SHIELD, "")) };
  } catch (error) {
    throw new TypeError(`${(error as Error).message.split(/\.\s/)[0]}; see cldr-duration --help`);
  }
}

/** The items of a flag's comma-separated value. */
export function splitList(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}
