import { oneOf } from "../check/options.js";
import { createBundle, type Runtime } from "../embed/bundle/bundle.js";
import { readFeatures } from "../embed/bundle/features.js";
import { ADVICE } from "../embed/compile/limits.js";
import { SCRIPT_FORMATS } from "../embed/output.js";
import { createAmountPrinter } from "./amount-text.js";
import { splitList } from "./arguments.js";
import { readOwnJson } from "./built.js";
import { chooseLocale, requestedTags, resolveLocale, spelledOf } from "./choose-locale.js";
import { compileFlags } from "./compile.js";
import { createRelativePrinter, printBetween } from "./dates.js";
import { type FlagName, type Flags, flagsOf } from "./flags.js";
import { toOptions } from "./options.js";
import { printLines } from "./print-lines.js";
import { createAmountReader } from "./read-amount.js";

interface Command {
  /** The flags that it takes, which may depend on those that are given. */
  readonly takes: (given: Flags) => readonly FlagName[];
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

function compileTakes({ formats, relative }: Flags): FlagName[] {
  if (formats !== undefined) return flagsOf("compile", "compiled duration", "compiled relative");
  return flagsOf("compile", relative ? "compiled relative" : "compiled duration");
}

const AMOUNT: Command = {
  takes: ({ to }) => flagsOf(to === undefined ? "amount" : "amount --to"),
  async run(flags, words) {
    const [locale, options] = [await chooseLocale(flags), toOptions(flags)];
    const inputTags = flags["input-locale"];
    const inputLocale = inputTags === undefined ? locale : await resolveLocale(splitList(inputTags));
    const read = createAmountReader(inputLocale, options, flags.from, await spelledOf(inputLocale));
    return printEach(createAmountPrinter(read, locale, options, flags), words, flags.placeholder);
  },
};

const COMMANDS = new Map<string, Command>([
  [
    "relative",
    {
      takes: () => flagsOf("relative"),
      async run(flags, words) {
        const print = createRelativePrinter(await chooseLocale(flags), toOptions(flags), flags.now);
        return printEach(print, words, flags.placeholder);
      },
    },
  ],
  [
    "between",
    {
      takes: () => flagsOf("between"),
      async run(flags, [start, end, extra]) {
        if (start === undefined || end === undefined || extra !== undefined)
          throw new TypeError("between takes two dates, as in between 2008-06-15 2026-06-15T12:00");
        const options = toOptions(flags);
        return `${printBetween(start, end, await chooseLocale(flags), options)}\n`;
      },
    },
  ],
  [
    "bundle",
    {
      takes: () => flagsOf("bundle"),
      async run(flags, words) {
        refuseWords("bundle", words);
        const features = readFeatures(flags.features === undefined ? undefined : splitList(flags.features));
        const locales = await Promise.all(requestedTags(flags).map((tag) => resolveLocale([tag])));
        return createBundle(
          readOwnJson<Runtime>("dist/es5/runtime.json"),
          locales,
          features,
          oneOf("--format", flags.format ?? "script", SCRIPT_FORMATS),
        );
      },
    },
  ],
  [
    "compile",
    {
      takes: compileTakes,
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
  const { takes, advice = "see cldr-duration --help", run } = named ?? AMOUNT;
  const allowed = takes(flags);
  const stray = (Object.keys(flags) as FlagName[]).find((flag) => !allowed.includes(flag));
  if (stray) throw new TypeError(`${titleOf(named && name, flags)} does not take --${stray}; ${advice}`);
  return run(flags, named ? rest : words);
}
