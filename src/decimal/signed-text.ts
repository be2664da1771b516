import type { Decimal } from "./decimal.js";

/** The digits of a number such as "-1.5" or "+2". */
export const withoutSign = (written: string): Decimal => written.replace(/[-+]/, "");

export const hasMinus = (written: string): boolean => written.charAt(0) === "-";

/** The same number with the other sign. */
export const negate = (written: string): string => (hasMinus(written) ? "" : "-") + withoutSign(written);
