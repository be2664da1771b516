// The relative patterns that CLDR has wrong, and the width whose pattern stands in. Read off CLDR's JSON.

import { pluralFormOf } from "./plural-rules.js";

/** The tags, the width, the tenses, the units and any plural form; then the locale and width to use. */
const MENDED = [
  [/^ar\b/, "short", "past", "month", "few", "long"],
  [/^hi-Latn$/, "short", "past", "hour", "other", "long"],
  [/^(mai|ti\b)/, "long", "past", "day", "", "short"],
  [/^pcm$/, "narrow", "past", "hour", "", "short"],
  [/^csw$/, "narrow", "past", "week day", "one", "short"],
  [/^mi$/, "short narrow", "past future", "hour second", "", "long"],
  [/^om\b/, "narrow", "future", "year week", "", "short"],
  [/^sr-\w+-BA$/, "narrow", "past future", "week second", "", "short"],
  [/^xnr$/, "long short narrow", "past", "quarter", "", "root"],
];

/** Where a count's pattern comes from, if not from its own width: another width, or `root`. */
export function mendedFrom(tag, { style = "long", unit, count }) {
  const tense = count < 0 || Object.is(count, -0) ? "past" : "future";
  const has = (names, name) => names.split(" ").includes(name);
  return MENDED.find(
    ([tags, widths, tenses, units, form]) =>
      tags.test(tag) &&
      has(widths, style) &&
      has(tenses, tense) &&
      has(units, unit.replace(/s$/, "")) &&
      (!form || form === pluralFormOf(tag, String(Math.round(Math.abs(count) * 1000) / 1000))),
  )?.at(-1);
}
