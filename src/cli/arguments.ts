import { parseArgs } from "node:util";
import { rejectValue } from "../check/errors.js";
import type { HumanizerOptions } from "../humanize/humanizer.js";
import { parsePrecision } from "./precision-text.js";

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
  "list-locales": { type: "boolean" },
  version: { type: "boolean", short: "v" },
  help: { type: "boolean", short: "h" },
} as const;

export type Flags = {
  readonly [Name in keyof typeof FLAGS]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : boolean;
};

function takesValue(argument: string | undefined): boolean {
  return Object.entries(FLAGS).some(([name, { type }]) => type === "string" && argument === `--${name}`);
}

/** Splits the command line into flags and the words of an amount or command. */
export function readArguments(args: readonly string[]): { flags: Flags; words: string[] } {
  // -5000 and -PT5M are amounts, which the parser would take for flags.
  const isAmount = (argument: string, index: number) =>
    /^-[\d.P]/i.test(argument) && !takesValue(args[index - 1]);
  try {
    const { values, positionals } = parseArgs({
      args: args.filter((argument, index) => !isAmount(argument, index)),
      options: FLAGS,
      allowPositionals: true,
    });
    return { flags: values, words: [...positionals, ...args.filter(isAmount)] };
  } catch (error) {
    throw new TypeError(`${(error as Error).message.split(/\.\s/)[0]}; see cldr-duration --help`);
  }
}

/** The items of a flag's comma-separated value. */
export function splitList(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function readCount(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : rejectValue("--max-units", "a whole number", text);
}

/** The flags as options. Their values are left for the formatters to check. */
export function toOptions(flags: Flags): HumanizerOptions {
  return {
    style: flags.style,
    precision: flags.precision === undefined ? undefined : parsePrecision(flags.precision),
    roundingMode: flags["rounding-mode"],
    negative: flags.negative,
    zeros: flags.zeros,
    list: flags.list,
    clock: flags.clock,
    padClock: flags["pad-clock"],
    numberingSystem: flags["numbering-system"],
    units: flags.units === undefined ? undefined : splitList(flags.units),
    maxUnits: flags["max-units"] === undefined ? undefined : readCount(flags["max-units"]),
    inputUnit: flags["input-unit"],
  } as HumanizerOptions;
}
