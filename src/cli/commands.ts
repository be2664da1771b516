import { createBundle, type Runtime } from "../embed/bundle/bundle.js";
import { readFeatures } from "../embed/bundle/features.js";
import { ADVICE } from "../embed/compile/limits.js";
import { createAmountPrinter } from "./amount-text.js";
import { type Flags, splitList } from "./arguments.js";
import { readOwnJson } from "./built.js";
import { chooseLocale, requestedTags, resolveLocale } from "./choose-locale.js";
import { compileFlags } from "./compile.js";
import { createRelativePrinter, printBetween } from "./dates.js";
import { DURATION_FLAGS, FUNCTION_FLAGS, RELATIVE_FLAGS } from "./format-flags.js";
import { readFormat, toDateOptions, toOptions, toRelativeOptions } from "./options.js";
import { printLines } from "./print-lines.js";
import { createAmountReader } from "./read-amount.js";

type FlagNames = readonly (keyof Flags)[];

interface Command {
  readonly flags: FlagNames | ((given: Flags) => FlagNames);
  /** What to do about a flag that it does not take. */
  readonly advice?: string;
  /** Returns the text to print, unless it streams its own. */
  readonly run: (flags: Flags, words: readonly string[]) => Promise<string>;
}

/** Prints the words as one input, or else each line of standard input. */
async function printEach(
  print: (text: string) => string,
  words: readonly string[],
  forBlank?: string,
): Promise<string> {
  if (words.length) return `${print(words.join(" "))}\n`;
  await printLines(print, forBlank);
  return "";
}

function refuseWords(command: string, [word]: readonly string[]): void {
  if (word !== undefined) throw new TypeError(`${command} takes only --locale and other flags; got ${word}`);
}

const WORDING = ["locale", "case", "style", "list", "clock", "pad-clock", "numbering-system"] as const;
const UNITS = ["units", "max-units"] as const;
const DATES = ["time-zone", "epoch-unit"] as const;

const COMPILING = [
  "locale",
  "languages",
  "tables",
  "glyphs",
  "format",
  "name",
  "formats",
  "wording",
] as const;

function compileTakes({ formats, relative }: Flags): FlagNames {
  if (formats !== undefined) return [...COMPILING, ...FUNCTION_FLAGS];
  return [...COMPILING, ...(relative ? RELATIVE_FLAGS : DURATION_FLAGS)];
}

const READING = ["locale", "input-locale", "input-unit", "clock", "from", "placeholder"] as const;
const PRINTING: FlagNames = [
  ...READING,
  ...WORDING,
  ...UNITS,
  "precision",
  "rounding-mode",
  "negative",
  "zeros",
  "hours-per-day",
  "days-per-week",
  "days-per-month",
  "days-per-year",
  "sign-display",
  "min-integer-digits",
  "no-pad-first-field",
  "less-than",
  "total",
];

const AMOUNT: Command = {
  flags: (given) => (given.to === undefined ? PRINTING : [...READING, "to"]),
  async run(flags, words) {
    const [locale, options] = [await chooseLocale(flags), toOptions(flags)];
    const inputTags = flags["input-locale"];
    const read = createAmountReader(
      inputTags === undefined ? locale : await resolveLocale(splitList(inputTags)),
      options,
      flags.from,
    );
    return printEach(createAmountPrinter(read, locale, options, flags), words, flags.placeholder);
  },
};

const COMMANDS = new Map<string, Command>([
  [
    "relative",
    {
      flags: [
        "locale",
        "style",
        "numbering-system",
        ...UNITS,
        "numeric",
        "tense",
        "now-below",
        "frame",
        "capitalize",
        "first-day-of-week",
        "placeholder",
        "rounding-mode",
        ...DATES,
        "now",
      ],
      async run(flags, words) {
        const print = createRelativePrinter(await chooseLocale(flags), toRelativeOptions(flags), flags.now);
        return printEach(print, words, flags.placeholder);
      },
    },
  ],
  [
    "between",
    {
      flags: [...WORDING, ...UNITS, "negative", "zeros", ...DATES],
      async run(flags, [start, end, extra]) {
        if (start === undefined || end === undefined || extra !== undefined)
          throw new TypeError("between takes two dates, as in between 2008-06-15 2026-06-15T12:00");
        const options = { ...toOptions(flags), ...toDateOptions(flags) };
        return `${printBetween(start, end, await chooseLocale(flags), options)}\n`;
      },
    },
  ],
  [
    "bundle",
    {
      flags: ["locale", "features", "format"],
      async run(flags, words) {
        refuseWords("bundle", words);
        const features = readFeatures(flags.features === undefined ? undefined : splitList(flags.features));
        const locales = await Promise.all(requestedTags(flags).map((tag) => resolveLocale([tag])));
        return createBundle(
          readOwnJson<Runtime>("dist/es5/runtime.json"),
          locales,
          features,
          readFormat(flags),
        );
      },
    },
  ],
  [
    "compile",
    {
      flags: compileTakes,
      advice: ADVICE,
      run(flags, words) {
        refuseWords("compile", words);
        return compileFlags(flags);
      },
    },
  ],
]);

/** What an error calls a command, with the flag that narrows what it takes. */
function titleOf(name: string | undefined, { relative, to }: Flags): string {
  if (name === undefined) return to === undefined ? "An amount" : "--to";
  return name === "compile" && relative ? "compile --relative" : name;
}

/** Runs the command that the first word names, or else prints an amount. */
export function runCommand(flags: Flags, words: readonly string[]): Promise<string> {
  const [name = "", ...rest] = words;
  const named = COMMANDS.get(name);
  const { flags: taken, advice = "see cldr-duration --help", run } = named ?? AMOUNT;
  const allowed = typeof taken === "function" ? taken(flags) : taken;
  const stray = (Object.keys(flags) as (keyof Flags)[]).find((flag) => !allowed.includes(flag));
  if (stray) throw new TypeError(`${titleOf(named && name, flags)} does not take --${stray}; ${advice}`);
  return run(flags, named ? rest : words);
}
