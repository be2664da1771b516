import { FLAG_NAMES, FLAGS, flagsOf, type HelpSection, type Taker } from "./flags.js";

const WIDTH = 97;
const TEXT_COLUMN = 25;

/** Breaks a text at its spaces into lines of at most some width. */
const linesOf = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)`, "g")) ?? [];

const paragraph = (text: string): string => linesOf(text, WIDTH).join("\n");

/** The entries of a section's flags. */
function describe(section: HelpSection): string {
  const entries = FLAG_NAMES.flatMap((name) => {
    const entry = FLAGS[name].help[section];
    if (!entry) return [];
    const [value, text] = entry;
    return linesOf(text, WIDTH - TEXT_COLUMN).map(
      (line, index) => (index ? "" : `  --${name} ${value} `).padEnd(TEXT_COLUMN) + line,
    );
  });
  return entries.join("\n");
}

/** The flags that `compile` shares with other commands, and that its own section does not describe. */
const listShared = (...takers: readonly Taker[]): string =>
  flagsOf(...takers)
    .filter((name) => !FLAGS[name].help.compile)
    .map((name) => `--${name}`)
    .join(", ");

export const HELP = `Usage: cldr-duration [amount] [options]
       cldr-duration relative [date] [--now DATE] [options]
       cldr-duration between START END [options]
       cldr-duration bundle --locale en,ru [--features A,B] [--format esm]
       cldr-duration compile --languages ru,de [--tables DIR] [--relative] [options]

Prints a duration in any CLDR language.

Amounts:
  hours=8 minutes=40     fields, printed as given
  5400000, -5000, 1.5e3  a number of --input-unit, split into units
  PT90M                  an ISO 8601 duration, split into units
  "1h 30m", 01:30:00     text in --input-locale, split into units
  (none)                 one amount on each line of standard input

Options:
${describe("general")}

For amounts that are split into units:
${describe("split")}

For relative and between, whose dates are ISO 8601, RFC 2822 or a count since 1970:
${describe("dates")}

bundle writes the library as one ES5 script, which defines the global CldrDuration:
${describe("bundle")}

${paragraph(`compile writes small ES5 functions with fixed options. It takes ${listShared("compile", "compiled duration")} and:`)}
${describe("compile")}
${paragraph(`With --relative, the other commands' flags that it takes are ${listShared("compile", "compiled relative")}.`)}

${describe("about")}
`;
