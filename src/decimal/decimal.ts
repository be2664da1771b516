import { readSignedInteger, shortestText } from "./double-text.js";

/**
 * An exact number without its sign, in plain ASCII digits: "0", "1234.50".
 * Trailing zeros count, since they are shown and they decide the plural form.
 */
export type Decimal = string;

/** A run of zeros; empty unless `count` is positive. */
export const zeros = (count: number): string => (count > 0 ? Array(count + 1).join("0") : "");

/** Adds zeros on the left until there are `length` digits. */
export const padDigits = (digits: string, length: number): string => zeros(length - digits.length) + digits;

/** The count of digits after the point. */
export const placesOf = (value: Decimal): number => {
  const point = value.indexOf(".");
  return point < 0 ? 0 : value.length - point - 1;
};

/** A value's digits without the point, and zeros enough to make `places` of them a fraction. */
export const toDigits = (value: Decimal, places: number): string =>
  value.replace(".", "") + zeros(places - placesOf(value));

/** The decimal for digits ÷ 10^places. A negative `places` multiplies. */
export const fromDigits = (digits: string, places: number): Decimal => {
  const padded = padDigits(digits, places + 1) + zeros(-places);
  const text = places > 0 ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded;
  return text.replace(/^0+(?=\d)/, "");
};

/** value × 10^exponent. */
export const shiftPoint = (value: Decimal, exponent: number): Decimal =>
  fromDigits(toDigits(value, 0), placesOf(value) - exponent);

/** The decimal for a magnitude. A double is read as its shortest form, so 1.005 is 1.005. */
export const toDecimal = (magnitude: number | bigint): Decimal => {
  const text = typeof magnitude === "number" ? shortestText(magnitude) : String(magnitude);
  const exponent = text.indexOf("e");
  return exponent < 0
    ? text
    : shiftPoint(text.slice(0, exponent), readSignedInteger(text.slice(exponent + 1)));
};

/** Whether every digit is a zero. */
export const isZero = (digits: string): boolean => !/[1-9]/.test(digits);

/** Cuts off the fraction digits beyond `places`. */
export const truncate = (value: Decimal, places = 0): Decimal => {
  const point = value.indexOf(".");
  return point < 0 ? value : value.slice(0, places ? point + places + 1 : point);
};

/** Drops or adds trailing zeros, so that no more of them show than `minPlaces` asks for. */
export const fitZeros = (value: Decimal, minPlaces: number): Decimal => {
  let places = placesOf(value);
  for (let end = value.length - 1; places > minPlaces && value[end] === "0"; end--) places--;
  return places < minPlaces ? fromDigits(toDigits(value, minPlaces), minPlaces) : truncate(value, places);
};
