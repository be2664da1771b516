import { parseArgs } from "node:util";
import { FLAG_NAMES, FLAGS, type Flags } from "./flags.js";

const PARSER_OPTIONS = Object.fromEntries(
  Object.entries(FLAGS).map(([name, { kind, short }]) => [
    name,
    { type: kind === "switch" ? "boolean" : "string", ...(short && { short }) } as const,
  ]),
);

/** Hides a leading dash from the parser. No argument can hold it. */
const SHIELD = "\0";

function takesValue(argument: string | undefined): boolean {
  return FLAG_NAMES.some((name) => FLAGS[name].kind !== "switch" && argument === `--${name}`);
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
      options: PARSER_OPTIONS,
      allowPositionals: true,
    });
    return { flags: values as Flags, words: positionals.map((word) => word.replace(SHIELD, "")) };
  } catch (error) {
    throw new TypeError(`${(error as Error).message.split(/\.\s/)[0]}; see cldr-duration --help`);
  }
}

/** The items of a flag's comma-separated value. */
export function splitList(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}
