import type { PluralCategory, UnitForms, UnitPattern } from "../../locale/locale.js";
import type { Wording } from "../../print/layout.js";
import { patternFor } from "../../print/pattern.js";
import type { Unit } from "../../units/unit.js";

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

/** The units' patterns for whole numbers, and the plural rule as a table. Forms that read alike are one. */
export function readPatterns({ data, patterns: formsByUnit }: Wording, units: readonly Unit[]) {
  const patternsOf = (category: PluralCategory): UnitPattern[] =>
    units.map((unit) => patternFor(formsByUnit[unit] as UnitForms, category));
  const keyOf = (category: PluralCategory) => JSON.stringify(patternsOf(category));
  const categories = COUNTS.map((count) => data.plural(`${count}`));
  const millions = data.plural("1000000");

  // A sign needs `other` where a pattern has no number. Elsewhere it may serve fractions alone.
  const numberless = [...new Set(categories)].flatMap(patternsOf).some((pattern) => pattern.length < 2);
  const used = [...(numberless ? ["other" as const] : []), ...categories, millions];
  const keys = [...new Set(used.map(keyOf))];
  const formOf = (category: PluralCategory) => keys.indexOf(keyOf(category));
  const byForm = keys.map((key): UnitPattern[] => JSON.parse(key));
  const words = byForm.flat().flatMap(([before]) => before || []);

  const forms = categories.map(formOf).join("");
  const { from, period } = findRepeat(forms);
  return {
    words,
    needs: {
      plurals: keys.length > 1,
      millions: formOf(millions) !== formOf(data.plural("100")),
      fullPatterns: words.length > 0,
      numberless,
    },
    tables: {
      PATTERNS: units.map((_, unit) =>
        byForm.map((patterns) => (patterns[unit] as UnitPattern).join(words.length ? "{0}" : "")),
      ),
      FORMS: forms.slice(0, from + period),
      FORMS_REPEAT_FROM: from,
      FORMS_PERIOD: period,
      MILLIONS_FORM: formOf(millions),
    },
  };
}
