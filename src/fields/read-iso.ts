import { rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { negate } from "../decimal/signed-text.js";

/** The groups are the overall sign, then the signed number of each unit from years to seconds. */
const ISO_DURATION =
  /^([-+]?)P(?!$)(?:([-+]?[\d.]+)Y)?(?:([-+]?[\d.]+)M)?(?:([-+]?[\d.]+)W)?(?:([-+]?[\d.]+)D)?(?:T(?!$)(?:([-+]?[\d.]+)H)?(?:([-+]?[\d.]+)M)?(?:([-+]?[\d.]+)S)?)?$/i;

/** A point that is not between digits, or a fraction on any field but the last. */
const MISPLACED_POINT = /\D\.|\.(?!\d+\D$)/;

/** Whether a text starts as an ISO 8601 duration does. */
export const looksLikeIso = (text: string): boolean => /^\s*\W?p[-+\u2212\dt]/i.test(text);

/** By unit from years to seconds: the number that is written, with a minus sign if it is negative. */
export type IsoFields = (string | undefined)[];

/** The fields of a text, if it is an ISO 8601 duration. */
export const matchIso = (text: string): IsoFields | undefined => {
  const plain = text
    .trim()
    .replace(",", ".")
    // The lookahead is for njs 0.7, which can hang where a global pattern matches the end of such a text.
    .replace(/\u2212(?=.)/g, "-");
  const match = MISPLACED_POINT.test(plain) ? null : ISO_DURATION.exec(plain);
  if (!match) return undefined;
  // MuJS gives an empty string for a group that did not match.
  return match
    .slice(2)
    .map((written) => (written && match[1] === "-" ? negate(written) : written || undefined));
};

/** The fields of an ISO 8601 duration. Any other text is an error. */
export const readIso = (text: string): IsoFields =>
  matchIso(checkText("duration", text)) || rejectValue("duration", "ISO 8601, such as P1Y2DT3.5H", text);

/** Whole days to seconds, as most APIs send them. Nine digits are a whole number on every engine's fast path. */
const WHOLE_ISO = /^P(?!$)(?:(\d{1,9})D)?(?:T(?!$)(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9})S)?)?$/;

/** By unit, the numbers of such a text. It needs none of the tidying and exact digits that other text does. */
export const matchWholeIso = (text: string): number[] | undefined => {
  const match = WHOLE_ISO.exec(text);
  return match
    ? [0, 0, 0, +(match[1] || 0), +(match[2] || 0), +(match[3] || 0), +(match[4] || 0)]
    : undefined;
};
