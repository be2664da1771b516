// Grammatical cases that CLDR's units lack, and that its relative patterns show.

import { isDeepStrictEqual } from "node:util";
import {
  type LocaleData,
  PLURAL_CATEGORIES,
  type UnitForms,
  type UnitPattern,
  type UnitTable,
} from "../../src/locale/locale.js";
import type { RelativeData } from "../../src/locale/relative.js";
import { patternFor } from "../../src/print/pattern.js";
import { mapUnits, SECONDS } from "../../src/units/unit.js";
import { languageOf } from "../read/cldr.js";
import { hasFrameOfWords } from "./frames.js";
import type { TenseName } from "./mend-relative.js";

/** By language, then by case: the tense whose word governs that case. Model-labelled. */
export const DERIVED_CASES: Record<string, Record<string, TenseName> | undefined> = {
  // The dual and the plural are written alike in both cases.
  ar: { accusative: "future", genitive: "future" },
  be: { accusative: "future" },
  et: { genitive: "past" },
  ka: { genitive: "past" },
};

const textOf = (pattern: UnitPattern): string => pattern.join("{0}");

/** A unit's forms with each pattern changed. The function is given that form's pattern in other units. */
function changeForms(
  forms: UnitForms,
  change: (text: string, textIn: (other: UnitForms) => string) => string,
): UnitForms {
  const texts = PLURAL_CATEGORIES.map((category) => {
    const textIn = (other: UnitForms) => textOf(patternFor(other, category));
    return [category, change(textIn(forms), textIn)] as const;
  });
  const other = texts.at(-1)?.[1];
  const distinct = texts.filter(([category, text]) => category === "other" || text !== other);
  return Object.fromEntries(
    distinct.map(([category, text]) => [category, text.split("{0}")]),
  ) as object as UnitForms;
}

/** A unit below a second has no relative pattern, and its word ends as that for seconds does. */
const likeSeconds = (forms: UnitForms, plainSeconds: UnitForms, seconds: UnitForms): UnitForms =>
  changeForms(forms, (text, textIn) => {
    const [plain, inCase] = [plainSeconds, seconds].map(
      (other) => /^\{0\}\s*(\S+)$/.exec(textIn(other))?.[1],
    );
    return plain && inCase && text.endsWith(plain) ? text.slice(0, -plain.length) + inCase : text;
  });

function unitsInCase(
  { long, short, narrow }: LocaleData["units"],
  phrases: readonly UnitForms[],
): LocaleData["units"] {
  const inCase = mapUnits(
    (unit) => phrases[unit] ?? likeSeconds(long[unit], long[SECONDS], phrases[SECONDS] as UnitForms),
  );
  // Where a shorter width has the whole word, that is declined too. It does not gain a word, as Arabic's "one" does.
  const declined = (table: UnitTable): UnitTable =>
    mapUnits((unit) =>
      // Estonian's short word for days is not its long one, but is that of the relative pattern.
      isDeepStrictEqual({ other: table[unit].other }, inCase[unit])
        ? inCase[unit]
        : changeForms(table[unit], (text, textIn) =>
            text === textIn(long[unit]) && !textIn(inCase[unit]).startsWith(`${text} `)
              ? textIn(inCase[unit])
              : text,
          ),
    );
  return { long: inCase, short: declined(short), narrow: declined(narrow) };
}

/** By case: a locale's units in each width. It stops if the tense no longer has words around all its units. */
export function derivedCases(
  tag: string,
  units: LocaleData["units"],
  relative: RelativeData,
): [string, LocaleData["units"]][] {
  return Object.entries(DERIVED_CASES[languageOf(tag)] ?? {}).map(([name, tenseName]) => {
    const tense = relative.long[tenseName];
    if (!hasFrameOfWords(tense)) throw new Error(`${tag}: the ${tenseName} has no frame to show the ${name}`);
    return [name, unitsInCase(units, tense.units)];
  });
}
