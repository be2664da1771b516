import { rejectValue } from "../check/errors.js";
import { checkText, TWO_TO_THE_53 } from "../check/limits.js";
import { add } from "../decimal/add.js";
import { type Decimal, isZero, truncate } from "../decimal/decimal.js";
import { DAYS, type DurationField, FIELDS, NANOSECONDS } from "../locale/units.js";

/** The groups are the overall sign, then the signed number of each unit from years to seconds. */
const ISO_DURATION =
  /^([-+]?)P(?!$)(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?[\d.]+)W)?(?:([-+]?[\d.]+)D)?(?:T(?!$)(?:([-+]?[\d.]+)H)?(?:([-+]?[\d.]+)M)?(?:([-+]?[\d.]+)S)?)?$/i;

/** A point that is not between digits, or a fraction on any field but the last. */
const MISPLACED_POINT = /\D\.|\.(?!\d+\D$)/;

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
  const plain = checkText("duration", text)
    .trim()
    .replace(",", ".")
    .replace(/\u2212/g, "-");
  const match =
    (!MISPLACED_POINT.test(plain) && ISO_DURATION.exec(plain)) || refuse("ISO 8601, such as P1Y2DT3.5H");
  const fields: { [Field in DurationField]?: number } = {};
  let sign = 0;
  let fraction: Decimal = "0";

  FIELDS.forEach((name, unit) => {
    const written = match[unit + 2];
    if (!written && fraction === "0") return;
    const magnitude = written
      ? written.replace(/[-+]/, "")
      : add("0", fraction, PER_LARGER_UNIT[unit - DAYS] || 1000);
    if (written && !isZero(written)) {
      const fieldSign = (written[0] === "-") === (match[1] === "-") ? 1 : -1;
      if (fieldSign === -sign) refuse("of one sign");
      sign = fieldSign;
    }
    const count = unit < NANOSECONDS ? truncate(magnitude) : magnitude;
    fraction = `0${magnitude.slice(count.length)}`;
    if (+count >= TWO_TO_THE_53) refuse("below 2^53 in each field");
    if (written || +count) fields[name] = sign * +count || 0;
  });
  return fields;
};
