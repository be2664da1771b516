// A reference for rounding, in BigInt fractions and written from ECMA-402's table of modes.

import fc from "fast-check";

const abs = (value) => (value < 0n ? -value : value);

/** A decimal string as [numerator, denominator]. */
export function toFraction(text) {
  const [whole, fraction = ""] = text.split(".");
  return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

export const sameValue = ([a, b], [c, d]) => a * d === c * b;

/** 10^exponent as a fraction. */
export const powerOfTen = (exponent) =>
  exponent < 0 ? [1n, 10n ** BigInt(-exponent)] : [10n ** BigInt(exponent), 1n];

/** The exponent of a value's first significant digit; 0 for zero. */
export function magnitudeOf([numerator, denominator]) {
  if (!numerator) return 0;
  const guess = String(abs(numerator)).length - String(denominator).length;
  const [up, down] = powerOfTen(guess);
  return abs(numerator) * down >= up * denominator ? guess : guess - 1;
}

/** Rounds a fraction to a multiple of another. */
export function roundTo([a, b], [c, d], mode) {
  const [dividend, divisor] = [a * d, b * c];
  const floor = dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
  const above = dividend - floor * divisor;
  const ceil = above ? floor + 1n : floor;
  const directed = {
    floor,
    ceil,
    trunc: dividend < 0n ? ceil : floor,
    expand: dividend < 0n ? floor : ceil,
    even: floor % 2n ? ceil : floor,
  }[mode.replace("half", "").toLowerCase()];
  const nearest = 2n * above < divisor ? floor : ceil;
  return [(mode.startsWith("half") && 2n * above !== divisor ? nearest : directed) * c, d];
}

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."0005599912345678"), minLength: 1, maxLength, size: "max" });

/** Decimal strings that are rich in ties and carries. */
export const decimalText = (integerDigits, fractionDigits) =>
  fc
    .tuple(
      fc.constantFrom("", "-"),
      fc.oneof(digits(2), digits(integerDigits)),
      fc.option(fc.oneof(digits(3), digits(fractionDigits))),
    )
    .map(([sign, whole, fraction]) => sign + whole + (fraction ? `.${fraction}` : ""));
