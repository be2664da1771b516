import { rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import type { SignedDecimal } from "../decimal/read.js";

/** The groups are the overall sign, then the signed number of each unit from years to seconds. */
const ISO_DURATION =
  /^([-+]?)P(?!$)(?:([-+]?[\d.]+)Y)?(?:([-+]?[\d.]+)M)?(?:([-+]?[\d.]+)W)?(?:([-+]?[\d.]+)D)?(?:T(?!$)(?:([-+]?[\d.]+)H)?(?:([-+]?[\d.]+)M)?(?:([-+]?[\d.]+)S)?)?$/i;

/** A point that is not between digits, or a fraction on any field but the last. */
const MISPLACED_POINT = /\D\.|\.(?!\d+\D$)/;

/** Exact fields by unit, each with a sign of its own. */
export type Terms = (SignedDecimal | undefined)[];

/** Whether a text starts as an ISO 8601 duration does. */
export const looksLikeIso = (text: string): boolean => /^\s*\W?p[-+\u2212\dt]/i.test(text);

/** The groups of ISO_DURATION, if a text is one. */
export const matchIso = (text: string): RegExpExecArray | null => {
  const plain = text
    .trim()
    .replace(",", ".")
    .replace(/\u2212(?=.)/g, "-");
  return MISPLACED_POINT.test(plain) ? null : ISO_DURATION.exec(plain);
};

/** The fields that an ISO 8601 duration writes, from years to seconds. */
export const readIso = (text: string): Terms => {
  const match =
    matchIso(checkText("duration", text)) || rejectValue("duration", "ISO 8601, such as P1Y2DT3.5H", text);
  return match
    .slice(2)
    .map((written) =>
      written
        ? { negative: (written[0] === "-") !== (match[1] === "-"), magnitude: written.replace(/[-+]/, "") }
        : undefined,
    );
};
