import type { Decimal } from "../decimal/decimal.js";
import { ALL_UNITS, HOURS, MINUTES, SECONDS, type Unit, type UnitSet } from "../locale/units.js";
import type { Numeral } from "./numerals.js";
import type { ParserSettings } from "./settings.js";
import type { Spelling } from "./vocabulary.js";

/** One field of a reading, with those before it. */
export interface Term {
  readonly unit: Unit;
  readonly value: Decimal;
  /** The word that named it, if any. */
  readonly spelling?: Spelling | undefined;
  readonly before: Term | undefined;
}

const hasFraction = (value: Decimal | undefined): boolean => !!value && value.indexOf(".") >= 0;

/** The units that a clock may start with, given those of the word after it. */
const clockStarts = (parts: readonly Decimal[], named: UnitSet, { clock }: ParserSettings): UnitSet => {
  if (parts.length > 2 || (named >> HOURS) & 1) return 1 << HOURS;
  if (clock) return 1 << (clock === "hm" ? HOURS : MINUTES);
  return hasFraction(parts[1]) ? 1 << MINUTES : named ? 0 : (1 << HOURS) | (1 << MINUTES);
};

/** The last field of a clock that starts with a unit. */
const clockTerm = (parts: readonly Decimal[], unit: Unit, before: Term | undefined): Term =>
  parts.reduce<Term | undefined>(
    (earlier, value, index) => ({ unit: unit + index, value, before: earlier }),
    before,
  ) as Term;

/** The units that a last number with no word may count: as the whole text, or as the 30 of `1h30`. */
const bareUnits = (
  { text, clock }: Numeral,
  before: Term | undefined,
  { inputUnit, clock: named }: ParserSettings,
): UnitSet => {
  // Finnish "1.30" is a clock if only the option for clocks is set.
  if (!before) return inputUnit || (clock && named ? 0 : ALL_UNITS);
  const { unit, spelling } = before;
  return spelling && unit >= HOURS && unit < SECONDS && /^[0-5]\d$/.test(text) ? 2 << unit : 0;
};

/**
 * Each field that a spelling and its numeral can be, after the fields before them.
 * @param spaced Whether a space follows the numeral.
 * @param mayBeBare Whether they end the text and follow no separator, so that a number needs no word.
 */
export const termsOf = (
  spelling: Spelling,
  numeral: Numeral | undefined,
  before: Term | undefined,
  settings: ParserSettings,
  spaced: boolean,
  mayBeBare: boolean,
): Term[] => {
  const terms: Term[] = [];
  const hasWord = spelling.own | spelling.latin;
  const named = spaced && spelling.isConjunction ? spelling.own : hasWord;
  const clock = numeral?.clock;
  const value = numeral?.value;
  // Where clocks are written with a point, "1.30 h" could be either.
  const unclear = named && clock && value && !numeral.isLocal;
  if (unclear || (hasWord && !named) || (!hasWord && !clock && !mayBeBare) || hasFraction(before?.value))
    return terms;

  const units = named || (mayBeBare ? bareUnits(numeral as Numeral, before, settings) : 0);
  const starts = clock && !(named && value) ? clockStarts(clock, named, settings) & (named || -1) : 0;
  const values = value ? [value] : spelling.counts || [];
  for (let unit = before ? before.unit + 1 : 0; (units | starts) >> unit; unit++) {
    for (let index = 0; (units >> unit) & 1 && index < values.length; index++)
      terms.push({ unit, value: values[index] as Decimal, spelling: named ? spelling : undefined, before });
    if (clock && (starts >> unit) & 1) terms.push(clockTerm(clock, unit, before));
  }
  return terms;
};
