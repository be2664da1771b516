import { rejectValue } from "../check/errors.js";
import { TWO_TO_THE_53 } from "../check/limits.js";
import { add } from "../decimal/add.js";
import { type Decimal, isZero, truncate } from "../decimal/decimal.js";
import { DAYS, type DurationField, FIELDS, NANOSECONDS, WEEKS } from "../locale/units.js";
import { readIso } from "./iso.js";

/** How many days, hours, minutes and seconds make the unit above. Each smaller unit is a thousandth. */
const PER_LARGER_UNIT = [7, 24, 60, 60];

/**
 * Reads an ISO 8601 duration into the fields that it writes. A fraction on the last field spills
 * exactly into the smaller ones.
 * @example
 * parseDuration("PT1.5H"); // { hours: 1, minutes: 30 }
 * parseDuration("-P2W1D"); // { weeks: -2, days: -1 }
 */
export const parseDuration = (text: string): { [Field in DurationField]?: number } => {
  const refuse = (expected: string): never => rejectValue("duration", expected, text);
  const terms = readIso(text);
  const fields: { [Field in DurationField]?: number } = {};
  let sign = 0;
  let fraction: Decimal = "0";

  FIELDS.forEach((name, unit) => {
    const term = terms[unit];
    if (!term && fraction === "0") return;
    const magnitude = term ? term.magnitude : add("0", fraction, PER_LARGER_UNIT[unit - DAYS] || 1000);
    if (term && !isZero(magnitude)) {
      const fieldSign = term.negative ? -1 : 1;
      if (fieldSign === -sign) refuse("of one sign");
      sign = fieldSign;
    }
    const count = unit < NANOSECONDS ? truncate(magnitude) : magnitude;
    fraction = `0${magnitude.slice(count.length)}`;
    if (unit < WEEKS && count !== magnitude) refuse("in whole years and months");
    if (+count >= TWO_TO_THE_53) refuse("below 2^53 in each field");
    if (term || +count) fields[name] = sign * +count || 0;
  });
  return fields;
};
