import type { LocaleData, PluralCategory, UnitForms, UnitPattern } from "../../locale/locale.js";
import { patternFor } from "../../print/pattern.js";
import type { Pattern } from "./tables.js";

/** From 100 up, the pattern of a whole number depends on its last two digits, or on its being whole millions. */
const COUNTS = Array.from({ length: 300 }, (_, count) => count);
const PERIODS = [1, 10, 100];

/** The shortest start of a sequence that gives all of it, where its last `period` items repeat. */
function findRepeat(sequence: string): { from: number; period: number } {
  const repeats = PERIODS.map((period) => {
    let from = sequence.length - period;
    while (from > 0 && sequence[from - 1] === sequence[from - 1 + period]) from--;
    return { from, period };
  });
  return repeats.reduce((best, next) => (next.from + next.period < best.from + best.period ? next : best));
}

/** Some units' patterns for whole numbers, and the plural rule as a table. Forms that read alike are one. */
export function readPatterns({ plural }: LocaleData, units: readonly UnitForms[]) {
  const patternsOf = (category: PluralCategory): UnitPattern[] =>
    units.map((forms) => patternFor(forms, category));
  const keyOf = (category: PluralCategory) => JSON.stringify(patternsOf(category));
  const categories = COUNTS.map((count) => plural(`${count}`));
  const millions = plural("1000000");

  // A sign needs `other` where a pattern has no number. Elsewhere it may serve fractions alone.
  const numberless = [...new Set(categories)].flatMap(patternsOf).some((pattern) => pattern.length < 2);
  const used = [...new Set([...(numberless ? ["other" as const] : []), ...categories, millions])];
  const keys = [...new Set(used.map(keyOf))];
  const formByCategory = new Map(used.map((category) => [category, keys.indexOf(keyOf(category))]));
  const formOf = (category: PluralCategory) => formByCategory.get(category) ?? 0;
  const byForm = keys.map((key): UnitPattern[] => JSON.parse(key));

  const words = byForm.flat().flatMap(([before]) => before || []);
  const forms = categories.map(formOf).join("");
  const { from, period } = findRepeat(forms);
  const shorten = (pattern: UnitPattern): Pattern => (pattern[0] ? pattern : (pattern[1] ?? ""));
  return {
    /** What the patterns that do not start with their number start with. */
    words,
    needs: {
      plurals: keys.length > 1,
      lateRepeat: from > 0,
      millions: formOf(millions) !== formOf(plural("100")),
      fullPatterns: words.length > 0,
      numberless,
    },
    table: {
      patterns: units.map((_, unit) => byForm.map((patterns) => shorten(patterns[unit] as UnitPattern))),
      forms: forms.slice(0, from + period),
      repeatFrom: from,
      millionsForm: formOf(millions),
    },
  };
}
