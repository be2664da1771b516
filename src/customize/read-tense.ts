import { isObject, reject, rejectValue } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { languageOf } from "../locale/language.js";
import {
  dataOf,
  type FormKey,
  type GeneratedLocale,
  type Locale,
  type TextStyle,
  type UnitForms,
  type UnitPattern,
  type UnitTable,
} from "../locale/locale.js";
import type { RelativeWording, Tense } from "../locale/relative.js";
import { unitTableOf } from "../locale/styles.js";
import { singleUnitsOf } from "../locale/tense.js";
import { withChanges } from "../objects/with-changes.js";
import { FIELDS, MILLISECONDS, unitNamed, YEARS } from "../units/unit.js";
import { type Frame, formsIfFramedAlike, formsOfTense } from "./inflect.js";
import { eachEntry, readOwnForms, readOwnPattern, withOwnForms } from "./read-wording.js";

/** Where a tense stands: in which locale, which has the app's units already, and in which of its styles. */
export interface TensePlace {
  readonly locale: GeneratedLocale;
  readonly style: TextStyle;
  readonly wording: RelativeWording;
}

const originalOf = (tense: Tense): Tense => tense.original || tense;

const baseUnitsOf = ({ locale: { data }, style }: TensePlace): UnitTable =>
  unitTableOf({ units: data.baseUnits || data.units }, style);

/** A tense with the units that its frame takes now, if that frame is an app's. An app's own units stay as given. */
export const withUnitsOf = (tense: Tense, place: TensePlace): Tense => {
  if (!tense.framesDuration) return tense;
  const base = baseUnitsOf(place);
  const units = unitTableOf(place.locale.data, place.style)
    .slice(YEARS, MILLISECONDS)
    .map((forms, unit) => {
      const inflected = tense.inflected?.[unit];
      if (!inflected) return forms;
      const own: { [Form in FormKey]?: UnitPattern } = {};
      (Object.keys(forms) as FormKey[]).forEach((key) => {
        if (forms[key] !== base[unit]?.[key]) own[key] = forms[key] as UnitPattern;
      });
      return withOwnForms(inflected, own);
    });
  return withChanges(tense, { units });
};

const readInflection = (path: string, inflect: unknown, place: TensePlace): readonly UnitForms[] => {
  const { locale, style } = place;
  if (inflect === "past" || inflect === "future") {
    const expected = `a grammatical case, since ${locale.tag} has no words of its own for this tense in the ${style} style`;
    return (
      formsOfTense(originalOf(place.wording[inflect]), baseUnitsOf(place)) ||
      rejectValue(path, expected, inflect)
    );
  }
  if (!isObject(inflect) || !inflect.data)
    reject(
      path,
      "past, future or a Locale from cldr-duration/cases/<tag>",
      inflect,
      typeof inflect === "string",
    );
  const inCase = inflect as object as Locale;
  const language = languageOf(locale.tag);
  if (languageOf(inCase.tag) !== language)
    rejectValue(path, `a case of the locale's own language, ${language}`, inCase.tag);
  return unitTableOf(dataOf(inCase), style);
};

/** Reads an app's own `past` or `future`. */
export const readTense = (
  path: string,
  own: unknown,
  name: "past" | "future",
  base: Tense,
  place: TensePlace,
): Tense => {
  const original = originalOf(place.wording[name]);
  const isText = typeof own === "string";
  const given = isText ? { frame: own } : checkObject(path, own);
  if (given.frame === undefined && given.inflect === undefined) {
    const singleUnits = singleUnitsOf(base);
    eachEntry(path, own, FIELDS.slice(YEARS, MILLISECONDS), (field, forms, fieldPath) => {
      const unit = unitNamed(field);
      singleUnits[unit] = readOwnForms(fieldPath, forms, singleUnits[unit] as UnitForms, place.locale.data);
    });
    return withChanges(base, { singleUnits, original });
  }

  // This only refuses any other key.
  eachEntry(path, given, ["frame", "inflect"], () => {});
  const frame = readOwnPattern(isText ? path : `${path}.frame`, given.frame, "other") as Frame;
  let inflected: Tense["inflected"];
  if (given.inflect !== undefined) inflected = readInflection(`${path}.inflect`, given.inflect, place);
  else if (place.style === "long") inflected = formsIfFramedAlike(frame, original);
  const framed = {
    before: frame[0],
    after: frame[1],
    units: [],
    framesDuration: true,
    inflected,
    original,
    quarter: base.quarter,
  };
  return withUnitsOf(framed, place);
};
