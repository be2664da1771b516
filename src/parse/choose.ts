import { FIELDS, HOURS, MINUTES, MONTHS, type UnitSet, YEARS } from "../locale/units.js";
import { refuse } from "./errors.js";
import { addField, type ParsedFields } from "./fields.js";
import type { Reading } from "./scan.js";
import type { ParserSettings } from "./settings.js";
import type { Term } from "./terms.js";

/** A reading's fields, largest first. */
const termsIn = ({ last }: Reading): Term[] => {
  const terms: Term[] = [];
  for (let term: Term | undefined = last; term; term = term.before) terms.unshift(term);
  return terms;
};

const fieldsOf = (reading: Reading, text: string): ParsedFields => {
  const fields: ParsedFields = {};
  termsIn(reading).forEach(({ unit, value }) => {
    if (!addField(fields, unit, value, reading.negative)) refuse("range", "below 2^53 in each field", text);
  });
  return fields;
};

/** A text all in Latin abbreviations, some of which the locale lacks, has their Latin meanings alone. */
const keepsToLatin = (reading: Reading): boolean => {
  const terms = termsIn(reading);
  return (
    terms.every(({ unit, spelling }) => !spelling || (spelling.latin >> unit) & 1) ||
    terms.some(({ spelling }) => spelling && !spelling.latin) ||
    terms.every(({ spelling }) => !spelling || spelling.own)
  );
};

const MONTHS_AND_MINUTES = (1 << MONTHS) | (1 << MINUTES);

const isShared = ({ spelling }: Term): boolean =>
  !!spelling && ((spelling.own | spelling.latin) & MONTHS_AND_MINUTES) === MONTHS_AND_MINUTES;

/** A capital M of the Latin, Greek or Cyrillic alphabet that is no part of a word. */
const LONE_CAPITAL = /[M\u039c\u041c\uff2d](?![A-Za-z\u0391-\u045f])/;

/** Whether a reading has a spelling of both months and minutes as months after years, and else as minutes. */
const followsDefault = (reading: Reading, text: string): boolean =>
  termsIn(reading).every((term) => {
    if (!isShared(term)) return true;
    return term.before?.unit === YEARS
      ? term.unit !== MINUTES
      : term.unit !== MONTHS || LONE_CAPITAL.test(text);
  });

/** "30m 1h" is in order only as months, but is more likely minutes out of order. */
const isDoubtful = (reading: Reading): boolean => {
  let { last: term } = reading;
  while (term.before?.before) term = term.before;
  return term.unit === HOURS && term.before?.unit === MONTHS && isShared(term.before);
};

/** The readings that pass a test, or all if none does. */
const prefer = (readings: readonly Reading[], test: (reading: Reading) => boolean): readonly Reading[] => {
  const passed = readings.length > 1 ? readings.filter(test) : readings;
  return passed.length ? passed : readings;
};

/** The fields of the one reading that the options leave. */
export const choose = (found: readonly Reading[], text: string, { units }: ParserSettings): ParsedFields => {
  let readings = prefer(found, keepsToLatin);
  if (units) {
    const outside = (reading: Reading): UnitSet =>
      termsIn(reading).reduce((set, { unit }) => set | (1 << unit), 0) & ~units;
    const named = outside(readings[readings.length - 1] as Reading);
    readings = readings.filter((reading) => !outside(reading));
    if (!readings.length) {
      const names = (set: UnitSet): string => FIELDS.filter((_, unit) => (set >> unit) & 1).join(", ");
      refuse("unit", `in the option units (${names(units)}), not in ${names(named)}`, text);
    }
  } else {
    readings = prefer(readings, (reading) => followsDefault(reading, text));
  }

  const only = readings[0] as Reading;
  const doubtful = !units && isDoubtful(only);
  if (readings.length < 2 && !doubtful) return fieldsOf(only, text);
  const all = readings.map((reading) => fieldsOf(reading, text));
  const texts = all.map((fields) => JSON.stringify(fields).replace(/"/g, ""));
  const isFirst = (_: unknown, index: number): boolean => texts.indexOf(texts[index] as string) === index;
  const meanings = texts.filter(isFirst);
  // Zero is the same amount in any unit.
  if ((meanings.length < 2 && !doubtful) || !/[1-9]/.test(meanings.join())) return all.pop() as ParsedFields;

  const { spelling, before } = only.last;
  const option = spelling ? "units" : before ? "clock or units" : "inputUnit";
  return refuse(
    "ambiguous",
    `clear, but may be ${meanings.slice(0, 3).join(" or ")}: name the units, or set ${option}`,
    text,
    all.filter(isFirst),
  );
};
