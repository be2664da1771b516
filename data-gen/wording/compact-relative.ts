// The compact style's relative time: the shortest of a locale's own patterns that cannot be misread.

import { type LocaleData, type UnitForms, WIDTHS, type Width } from "../../src/locale/locale.js";
import { QUARTERS } from "../../src/locale/relative.js";
import { unitFormsOf } from "../../src/locale/styles.js";
import { isSigned, mapPatterns, patternTexts } from "../../src/locale/tense.js";
import { FIELDS, MINUTES, MONTHS, type Unit } from "../../src/units/unit.js";
import { languageOf } from "../read/cldr.js";
import { isJoinedByNothing, withMo, withoutSpaces } from "./compact-units.js";
import { type RelativeByWidth, type RelativePatterns, TENSES, type TenseName } from "./mend-relative.js";
import { bareWord, readsAsAnother } from "./misread.js";

/** In these languages, some future of CLDR's has no word for it in any width, or is also the duration. */
const WITHOUT_DIRECTION = ["bal", "ig", "so"];

/** Whether a unit says its tense by a sign, as in "-5 min". */
const hasBareSign = (forms: UnitForms | undefined): boolean =>
  !!forms && patternTexts([forms]).some(isSigned);

/** The number with the word on either side of it. One of the two is the unit's. */
const phrasesIn = (text: string): string[] =>
  [/\{0\}\s*\S+/, /\S+\s*\{0\}/].flatMap((phrase) => phrase.exec(text)?.[0] ?? []);

export function compactPatterns(tag: string, byWidth: RelativeByWidth, data: LocaleData): RelativePatterns {
  const { narrow, short } = byWidth;
  const wordsOf = (forms: readonly UnitForms[]) => patternTexts(forms).map(bareWord);
  const minutesAreM = wordsOf([unitFormsOf(data, "compact", MINUTES)]).includes("m");

  const isMisread = (forms: UnitForms, unit: Unit): boolean =>
    patternTexts([forms])
      .flatMap(phrasesIn)
      .some(
        (phrase) =>
          readsAsAnother(phrase, unit) ||
          (phrase.startsWith("{") && bareWord(phrase) === "m" && !minutesAreM),
      );

  /** Tamil's narrow future is its past without the word for "ago". */
  const lacksDirection = (width: Width, tense: TenseName, unit: Unit): boolean => {
    const own = patternTexts([byWidth[width][tense][unit] as UnitForms]);
    const opposite = patternTexts([byWidth[width][tense === "past" ? "future" : "past"][unit] as UnitForms]);
    const durations = wordsOf(WIDTHS.map((other) => data.units[other][unit]));
    return own.some(
      (text) => durations.includes(bareWord(text)) || opposite.some((other) => other.startsWith(`${text} `)),
    );
  };

  /** The narrow width, unless it is a bare sign where the short one has words. */
  const firstWidth = (unit: number): Width =>
    TENSES.some((tense) => hasBareSign(narrow[tense][unit]) && !hasBareSign(short[tense][unit]))
      ? "short"
      : "narrow";

  const formsOf = (tense: TenseName, unit: Unit): UnitForms => {
    const formsIn = (width: Width): UnitForms => {
      const forms = byWidth[width][tense][unit] as UnitForms;
      return unit === MONTHS && width === "long" ? mapPatterns(forms, withMo) : forms;
    };
    const widths = WIDTHS.slice(0, WIDTHS.indexOf(firstWidth(unit)) + 1).reverse();
    // Words never give way to a bare sign.
    const mayBeSigned = hasBareSign(formsIn(firstWidth(unit)));
    const clear = widths.filter(
      (width) => !isMisread(formsIn(width), unit) && (mayBeSigned || !hasBareSign(formsIn(width))),
    );
    // Bulgarian abbreviates its months as м. in both short widths, and the long one has another word for "ago".
    const abbreviation = unitFormsOf(data, "compact", unit).other.join("{0}");
    if (clear[0] === "long" && abbreviation.endsWith(".")) {
      const mended = mapPatterns(formsIn("narrow"), (text) => text.replace(/\{0\} м\.$/, abbreviation));
      if (!isMisread(mended, unit)) return mended;
    }
    const width =
      clear.find((candidate) => !lacksDirection(candidate, tense, unit)) ??
      (WITHOUT_DIRECTION.includes(languageOf(tag)) ? clear[0] : undefined);
    if (!width) throw new Error(`${tag}: the ${tense} of ${FIELDS[unit]} misleads in every width`);
    return formsIn(width);
  };
  const choose = (tense: TenseName) =>
    narrow[tense].map((_, unit) => {
      const forms =
        unit === QUARTERS
          ? (byWidth[firstWidth(unit)][tense][unit] as UnitForms)
          : formsOf(tense, unit as Unit);
      return isJoinedByNothing(data) && unit < QUARTERS ? mapPatterns(forms, withoutSpaces) : forms;
    });
  return {
    past: choose("past"),
    future: choose("future"),
    words: narrow.words.map((words, unit) => byWidth[firstWidth(unit)].words[unit] ?? words),
  };
}
