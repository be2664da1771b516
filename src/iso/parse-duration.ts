import { rejectValue } from "../check/errors.js";
import { TWO_TO_THE_53 } from "../check/limits.js";
import { isZero, placesOf } from "../decimal/decimal.js";
import { hasMinus, withoutSign } from "../decimal/signed-text.js";
import { readIso } from "../fields/read-iso.js";
import { spreadFraction } from "../fields/spread-fraction.js";
import { type DurationField, FIELDS, UNITS, WEEKS } from "../units/unit.js";

/**
 * Reads an ISO 8601 duration into the fields that it writes. A fraction on the last field spills
 * exactly into the smaller ones.
 * @example
 * parseDuration("PT1.5H"); // { hours: 1, minutes: 30 }
 * parseDuration("-P2W1D"); // { weeks: -2, days: -1 }
 */
export const parseDuration = (text: string): { [Field in DurationField]?: number } => {
  const refuse = (expected: string): never => rejectValue("duration", expected, text);
  const written = readIso(text);
  const fields: { [Field in DurationField]?: number } = {};
  let sign = 0;

  UNITS.forEach((writtenUnit) => {
    const number = written[writtenUnit];
    if (!number) return;
    const magnitude = withoutSign(number);
    if (!isZero(magnitude)) {
      const fieldSign = hasMinus(number) ? -1 : 1;
      if (fieldSign === -sign) refuse("of one sign");
      sign = fieldSign;
    }
    if (writtenUnit < WEEKS && placesOf(magnitude)) refuse("in whole years and months");
    spreadFraction(magnitude, writtenUnit, (unit, count) => {
      if (count >= TWO_TO_THE_53) refuse("below 2^53 in each field");
      if (count) fields[FIELDS[unit]] = sign * count;
      else if (unit === writtenUnit) fields[FIELDS[unit]] = 0;
    });
  });
  return fields;
};
