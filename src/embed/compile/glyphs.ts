import { Humanizer } from "../../humanize/humanizer.js";
import type { Locale } from "../../locale/locale.js";
import type { RelativeLocale } from "../../locale/relative.js";
import { RelativeFormatter } from "../../relative/relative-formatter.js";
import { type Job, planOf } from "./job.js";
import { plainText } from "./plain.js";
import { formatterOptionsFor } from "./read-relative.js";

/** These have every digit, a group separator, and every plural form of whole numbers. */
const COUNTS = [...Array(200).keys(), 1e6];

/** Amounts that between them print each pattern of some units, and each separator before a word and a number. */
function sampleAmounts(sizes: readonly number[]): number[] {
  const lists = sizes.reduce(
    (sums, size) => sums.flatMap((sum) => [0, 1, 2, 3].map((count) => sum + count * size)),
    [0],
  );
  return [...lists, ...sizes.flatMap((size) => COUNTS.map((count) => count * size))];
}

function textsOf(job: Job, locale: Locale): string[] {
  const { SIZES = [], NOW_BELOW = 0 } = planOf(job, locale).constants;
  const amounts = sampleAmounts(SIZES).flatMap((amount) => [amount, -amount]);
  if (!job.relative) {
    const humanizer = new Humanizer(locale, job.options);
    return amounts.map((amount) => humanizer.format(amount));
  }
  const formatter = new RelativeFormatter(locale as RelativeLocale, formatterOptionsFor(job.options));
  // Less than one of the smallest unit is counted too, on either side of the present.
  const leastGap = Math.max(NOW_BELOW, 1);
  return [...amounts, leastGap, -leastGap].map((difference) => formatter.format(difference, 0));
}

/** Every character that a job's function can return, once each and in order. */
export function glyphsOf(job: Job): string {
  const all = job.locales.flatMap((locale) => textsOf(job, locale)).join("");
  const codePointOf = (character: string) => character.codePointAt(0) ?? 0;
  return [...new Set(job.plain ? plainText(all) : all)]
    .sort((a, b) => codePointOf(a) - codePointOf(b))
    .join("");
}
