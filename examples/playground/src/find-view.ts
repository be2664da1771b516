import {
  type DurationParseError,
  type FinderOptions,
  type FoundDuration,
  findDurations,
  humanize,
  humanizeRange,
  type Locale,
} from "cldr-duration";
import { libraryImport, literal, localeImports, program } from "./code.js";
import { Problem } from "./messages.js";
import { type Setting, valuesOf } from "./options.js";
import type { Reader } from "./reader.js";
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

function find(text: string, language: Locale, options: FinderOptions): FoundDuration[] {
  if (!text.trim()) throw new Problem("Type or paste a text, such as “Bake for 25 minutes.”");
  try {
    return findDurations(text, language, options);
  } catch (error) {
    if ((error as DurationParseError).reason !== "range") throw error;
    throw new Problem("That text is too long. Paste at most 100,000 characters.");
  }
}

export function findView(
  text: string,
  { locale: language, spelled }: Reader,
  settings: readonly Setting[],
): FindView {
  const others = settings.filter(({ name }) => name !== "spelled");
  const found = find(text, language, { ...valuesOf(others), spelled: spelled?.words });
  const entries = [...(spelled ? ["spelled"] : []), ...others.map(({ name, code }) => `${name}: ${code}`)];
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
      if (spelled) imports.push(`import spelled from "cldr-duration/spelled/${spelled.language}";`);
      const constants = [
        `const text = ${literal(text)};`,
        ...(entries.length ? [`const findOptions = { ${entries.join(", ")} };`] : []),
        `const options = ${literal(OPTIONS)};`,
      ];
      const results = first.map(
        (duration) => `\n// ${literal(`${wordsOf(text, duration)}: ${print(duration, locale)}`)}`,
      );
      return program(
        [libraryImport(["findDurations", "humanize", "humanizeRange"]), ...imports],
        constants.join("\n"),
        `for (const { index, length, from, to } of findDurations(text, ${reader}${entries.length ? ", findOptions" : ""})) {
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
