import { PLURAL_CATEGORIES } from "../../src/locale/locale.js";
import { type Entry, supplemental } from "./cldr.js";

export type RangeSymbols = [separator: string, approximately: string];

export function readRangeSymbols(numbers: Entry, system: string): RangeSymbols {
  const range = numbers.at(`miscPatterns-numberSystem-${system}`).at("range");
  const sign = numbers.at(`symbols-numberSystem-${system}`).at("approximatelySign").text();
  // Wolof's sign is a hyphen, which would read as a minus.
  return [range.match(/^\{0\}([^{}]+)\{1\}$/)[1] as string, sign === "-" ? "~" : sign];
}

const FORM = `(${PLURAL_CATEGORIES.join("|")})`;
const RANGE_KEY = new RegExp(`^pluralRange-start-${FORM}-end-${FORM}$`);

/** By language, then by the forms of the two ends: the range's form, where it is not `other`. */
export function readRangeForms(): Record<string, Record<string, string>> {
  const languages = supplemental("pluralRanges")
    .at("plurals")
    .entries()
    .map(([language, ranges]) => {
      const pairs = ranges.entries().map(([key, entry]) => {
        const [, from, to] = RANGE_KEY.exec(key) ?? entry.fail("a known key");
        return [`${from} ${to}`, entry.match(new RegExp(`^${FORM}$`))[0]] as const;
      });
      return [language, pairs.filter(([, form]) => form !== "other")] as const;
    });
  return Object.fromEntries(
    languages
      .filter(([, pairs]) => pairs.length)
      .map(([language, pairs]) => [language, Object.fromEntries(pairs)]),
  );
}
