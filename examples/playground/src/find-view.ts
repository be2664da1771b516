import {
  type DurationParseError,
  type FoundDuration,
  findDurations,
  humanize,
  humanizeRange,
  type Locale,
} from "cldr-duration";
import { libraryImport, literal, localeImports, program } from "./code.js";
import { Problem } from "./messages.js";
import type { View } from "./view.js";

/** How many durations each locale's row has room for. */
export const MOST_IN_ROW = 10;

/** Without it, half a second would print as a whole one. */
const OPTIONS = { precision: 3 };

export interface FindView extends View {
  readonly found: readonly FoundDuration[];
}

export const isRange = ({ from, to }: FoundDuration): boolean => JSON.stringify(from) !== JSON.stringify(to);

export const wordsOf = (text: string, { index, length }: FoundDuration): string =>
  text.slice(index, index + length);

const print = (duration: FoundDuration, locale: Locale): string =>
  isRange(duration)
    ? humanizeRange(duration.from, duration.to, locale, OPTIONS)
    : humanize(duration.from, locale, OPTIONS);

function find(text: string, language: Locale): FoundDuration[] {
  try {
    return findDurations(text, language);
  } catch (error) {
    if ((error as DurationParseError).reason !== "range") throw error;
    throw new Problem("That text is too long. Paste at most 100,000 characters.");
  }
}

export function findView(text: string, language: Locale): FindView {
  const found = find(text, language);
  const first = found.slice(0, MOST_IN_ROW);
  return {
    found,
    styles: [],
    cells: (locale) =>
      first.map((duration) => ({
        label: wordsOf(text, duration),
        parts: [{ value: print(duration, locale) }],
      })),
    code(locale) {
      const { imports, reader } = localeImports(locale, language);
      const results = first.map(
        (duration) => `\n// ${literal(`${wordsOf(text, duration)}: ${print(duration, locale)}`)}`,
      );
      return program(
        [libraryImport(["findDurations", "humanize", "humanizeRange"]), ...imports],
        `const text = ${literal(text)};\nconst options = ${literal(OPTIONS)};`,
        `for (const { index, length, from, to } of findDurations(text, ${reader})) {
  const isRange = JSON.stringify(from) !== JSON.stringify(to);
  const value = isRange
    ? humanizeRange(from, to, locale, options)
    : humanize(from, locale, options);
  console.log(text.slice(index, index + length) + ": " + value);
}${results.join("")}${found.length > first.length ? "\n// The others follow." : ""}`,
      );
    },
  };
}
