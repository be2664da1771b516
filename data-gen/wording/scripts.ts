// Whether a unit is in Latin letters or in another script.

import { PLURAL_CATEGORIES, type UnitForms } from "../../src/locale/locale.js";
import { patternTexts } from "../../src/locale/tense.js";
import { patternFor } from "../../src/print/pattern.js";

const LATIN = /\p{Script=Latin}/u;
/** The micro sign and modifier letters, such as Tongan's ʻ, belong to no script in particular. */
const OTHER_SCRIPT = /(?![\p{Script=Latin}\p{Lm}μµ])\p{L}/u;

export const hasOtherScript = (units: readonly UnitForms[]): boolean =>
  patternTexts(units).some((text) => OTHER_SCRIPT.test(text));

/** Whether a unit has a plural form in Latin letters alone, which `others` has in the locale's own script. */
export const isLatinUnlike = (forms: UnitForms, others: UnitForms): boolean =>
  PLURAL_CATEGORIES.some((category) => {
    const text = patternFor(forms, category).join("");
    return (
      LATIN.test(text) && !OTHER_SCRIPT.test(text) && OTHER_SCRIPT.test(patternFor(others, category).join(""))
    );
  });
