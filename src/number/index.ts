export type { Numeric } from "../decimal/read.js";
export type { RoundingMode } from "../decimal/rounding-mode.js";
export type { Locale, TextStyle } from "../locale/locale.js";
export type { NumberPart } from "../print/parts.js";
export type { DurationUnit } from "../units/unit.js";
export type { FieldPosition, FormattedNumber, NumberField } from "./formatted-number.js";
export { NumberFormatter, type NumberFormatterOptions } from "./number-formatter.js";
export {
  type CurrencyPrecision,
  type FractionPrecision,
  type IncrementPrecision,
  Precision,
} from "./precision.js";
