// CLDR's plural rules, evaluated in BigInt: https://www.unicode.org/reports/tr35/tr35-numbers.html#Operands

import { pluralRulesOf } from "./cldr.js";

function operandsOf(digits) {
  const [whole, fraction = ""] = digits.split(".");
  const trimmed = fraction.replace(/0+$/, "");
  const [i, f, t, v, w] = [whole, fraction, trimmed, fraction.length, trimmed.length].map(BigInt);
  // A value with a fraction is in no range of integers.
  return { n: t ? undefined : i, i, f, t, v, w, e: 0n, c: 0n };
}

function holds(relation, operands) {
  const [, name, modulus, not, ranges] = /^(\w)(?: % (\d+))? (!?)= (.+)$/.exec(relation.trim());
  const value = modulus && operands[name] ? operands[name] % BigInt(modulus) : operands[name];
  const within = ranges.split(",").some((range) => {
    const [low, high = low] = range.split("..").map(BigInt);
    return value >= low && value <= high;
  });
  return within === !not;
}

/** The plural form of plain digits, such as "1.50". */
export function pluralFormOf(tag, digits) {
  const operands = operandsOf(digits);
  const [key] = Object.entries(pluralRulesOf(tag)).find(([, rule]) => {
    const condition = rule.split("@")[0].trim();
    return (
      !condition ||
      condition.split(" or ").some((all) => all.split(" and ").every((one) => holds(one, operands)))
    );
  });
  return key.replace("pluralRule-count-", "");
}
