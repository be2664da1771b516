import type { Decimal } from "../decimal/decimal.js";
import { HOURS, MINUTES, MONTHS, nextSmaller, SECONDS, type Unit } from "../units/unit.js";
import {
  ALL_UNITS,
  difference,
  forEachUnit,
  hasSeveral,
  hasUnit,
  intersection,
  NO_UNITS,
  only,
  setOf,
  smallerThan,
  type UnitSet,
  union,
  unitsIn,
  withUnit,
} from "../units/unit-set.js";
import type { SyntaxFault } from "./errors.js";
import type { Numeral } from "./numerals.js";
import type { ParserSettings } from "./settings.js";
import type { Spelling } from "./vocabulary.js";

/** One field of a reading, with those before it. */
export interface TextField {
  readonly unit: Unit;
  readonly value: Decimal;
  /** The word that named it, if any. */
  readonly spelling?: Spelling | undefined;
  readonly before: TextField | undefined;
}

/** The units of a field and of all those before it. */
export const unitsUsed = (field: TextField | undefined): UnitSet =>
  field ? withUnit(unitsUsed(field.before), field.unit) : NO_UNITS;

/** Every unit that a spelling can name. */
export const meaningsOf = ({ ownUnits, latinUnits }: Spelling): UnitSet => union(ownUnits, latinUnits);

/** Whether units include both months and minutes, as the meanings of `m` do. */
export const hasMonthsAndMinutes = (units: UnitSet): boolean =>
  hasUnit(units, MONTHS) && hasUnit(units, MINUTES);

/** A stretch of text that may be a field: a word, a numeral, or both. */
export interface Phrase {
  readonly spelling: Spelling;
  readonly numeral: Numeral | undefined;
  /** Whether a space follows the numeral. */
  readonly isSpaced: boolean;
  /** Whether it ends the text and follows no separator, so that a number needs no word. */
  readonly mayLackWord: boolean;
}

const hasFraction = (value: Decimal | undefined): boolean => !!value && value.indexOf(".") >= 0;

/** The units that a clock may start with, given those of the word after it. */
const clockStarts = (parts: readonly Decimal[], named: UnitSet, { shortClock }: ParserSettings): UnitSet => {
  if (parts.length > 2 || hasUnit(named, HOURS)) return only(HOURS);
  if (shortClock) return only(shortClock === "hm" ? HOURS : MINUTES);
  if (hasFraction(parts[1])) return only(MINUTES);
  return named ? NO_UNITS : setOf([HOURS, MINUTES]);
};

/** The last field of a clock that starts with a unit. */
const clockField = (parts: readonly Decimal[], unit: Unit, before: TextField | undefined): TextField => {
  const field = { unit, value: parts[0] || "0", before };
  return parts.length > 1 ? clockField(parts.slice(1), nextSmaller(unit), field) : field;
};

/** The units that a last number with no word may count: as the whole text, or as the 30 of `1h30`. */
const bareUnits = (
  { text, value, clockParts, hasLocalMark }: Numeral,
  before: TextField | undefined,
  { inputUnit, decimalUnit, shortClock }: ParserSettings,
): UnitSet => {
  if (before) {
    const unit = nextSmaller(before.unit);
    const isClockPart = (unit === MINUTES || unit === SECONDS) && /^[0-5]\d$/.test(text);
    return before.spelling && !hasFraction(before.value) && (isClockPart || unit === inputUnit)
      ? only(unit)
      : NO_UNITS;
  }
  const unit = hasFraction(value) ? decimalUnit : inputUnit;
  // With the option for clocks, Finnish "1.30" is a clock and no number.
  if (clockParts && shortClock && (!hasLocalMark || unit === undefined)) return NO_UNITS;
  return unit === undefined ? ALL_UNITS : only(unit);
};

/** Out of order, nothing else can settle what a spelling means. It needs one meaning, and `m` is minutes. */
const soleMeaning = (meanings: UnitSet, { units }: ParserSettings): UnitSet => {
  const likely = hasMonthsAndMinutes(meanings) ? difference(meanings, only(MONTHS)) : meanings;
  const wanted = intersection(likely, units) || likely;
  return hasSeveral(wanted) ? NO_UNITS : wanted;
};

/** Whether units must come largest first, or may come in any order but each only once. */
export type UnitOrder = "descending" | "any";

/** Where a phrase stands: after which fields, and under which rules. */
export interface Context {
  readonly before: TextField | undefined;
  readonly unitOrder: UnitOrder;
  readonly settings: ParserSettings;
}

/** Those of some units that may come next. */
const allowedOf = (units: UnitSet, { before, unitOrder, settings }: Context): UnitSet => {
  if (unitOrder === "any") return difference(soleMeaning(units, settings), unitsUsed(before));
  return before ? smallerThan(units, before.unit) : units;
};

/** A field for each of some counts in each unit that may come next. */
const countFields = (
  units: UnitSet,
  counts: readonly Decimal[],
  spelling: Spelling | undefined,
  context: Context,
): TextField[] => {
  const fields: TextField[] = [];
  forEachUnit(allowedOf(units, context), (unit) => {
    for (let index = 0, value = counts[0]; value; value = counts[++index])
      fields.push({ unit, value, spelling, before: context.before });
  });
  return fields;
};

/** The last field of each clock that may come next and repeats no unit. */
const clockFields = (starts: UnitSet, parts: readonly Decimal[], context: Context): TextField[] =>
  unitsIn(allowedOf(starts, context))
    .filter((unit) => !intersection(unitsUsed(clockField(parts, unit, undefined)), unitsUsed(context.before)))
    .map((unit) => clockField(parts, unit, context.before));

/** The units that a phrase's word names where it stands. */
const unitsNamed = ({ spelling, isSpaced }: Phrase, { before }: Context): UnitSet => {
  if (spelling.isLikeM && before?.unit === HOURS) return only(MINUTES);
  // In Spanish "1 y 2 horas", the y is no Latin abbreviation for years.
  return isSpaced && spelling.isConjunction ? spelling.ownUnits : meaningsOf(spelling);
};

/** Each field that a phrase can be, after the fields before it. */
export const fieldsOfPhrase = (phrase: Phrase, context: Context): TextField[] => {
  const { spelling, numeral } = phrase;
  const { settings } = context;
  const value = numeral?.value;
  const clockParts = numeral?.clockParts;
  const meanings = meaningsOf(spelling);
  if (!meanings) {
    const bare =
      value && phrase.mayLackWord
        ? countFields(bareUnits(numeral, context.before, settings), [value], undefined, context)
        : [];
    return clockParts
      ? bare.concat(clockFields(clockStarts(clockParts, NO_UNITS, settings), clockParts, context))
      : bare;
  }

  const named = unitsNamed(phrase, context);
  if (value && (!clockParts || numeral.hasLocalMark)) return countFields(named, [value], spelling, context);
  // Where clocks are written with a point and fractions are not, "1.30 h" could be either.
  if (value && !settings.shortClock) return [];
  const counted = countFields(named, spelling.counts || [], spelling, context);
  return clockParts
    ? clockFields(intersection(clockStarts(clockParts, named, settings), named), clockParts, context).concat(
        counted,
      )
    : counted;
};

/** Why a phrase with these meanings is no field after those before it. */
export const faultOfPhrase = (
  meanings: UnitSet,
  numeral: Numeral | undefined,
  before: TextField | undefined,
): SyntaxFault => {
  const isClock = numeral?.clockParts && !(numeral.value && numeral.hasLocalMark);
  // A clock fits no word but one for hours or minutes, and where it may be a number too, not even those.
  if (isClock && meanings) return "number";
  const units = isClock ? setOf([HOURS, MINUTES, SECONDS]) : meanings;
  return intersection(units, unitsUsed(before)) ? "twice" : "order";
};
