import { Humanizer } from "../../humanize/humanizer.js";
import type { Locale } from "../../locale/locale.js";
import type { RelativeLocale } from "../../locale/relative.js";
import { RelativeFormatter } from "../../relative/relative-formatter.js";
import { UNIT_MILLISECONDS } from "../../units/milliseconds.js";
import { unitNamed } from "../../units/unit.js";
import { planDuration, TINY_AMOUNT } from "./duration-plan.js";
import { fitToFont } from "./font.js";
import type { Format } from "./job.js";
import { formatterOptionsFor } from "./relative.js";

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

const withBothSigns = (amounts: readonly number[]): number[] =>
  amounts.flatMap((amount) => [amount, -amount]);

function textsOf(format: Format, locale: Locale): string[] {
  if (!format.relative) {
    const { increments } = planDuration([locale], format.options);
    const sizes = new Set(increments.flatMap(({ from, increment }) => [from, increment]));
    const humanizer = new Humanizer(locale, format.options);
    return withBothSigns([...sampleAmounts([...sizes]), TINY_AMOUNT]).map((amount) =>
      humanizer.format(amount),
    );
  }
  const options = formatterOptionsFor(format.options);
  const formatter = new RelativeFormatter(locale as RelativeLocale, options);
  const sizes = (options.units ?? []).map((name) => UNIT_MILLISECONDS[unitNamed(name)]);
  // Less than one of the smallest unit is counted too, on either side of the present.
  const leastGap = Math.max(options.nowBelow ?? 0, 1);
  return withBothSigns([...sampleAmounts([...new Set(sizes)]), leastGap]).map((gap) =>
    formatter.format(gap, 0),
  );
}

/** Every character that the functions of some formats can return, once each and in order. */
export function glyphsOf(formats: readonly Format[]): string {
  const texts = formats.flatMap((format) =>
    format.locales.flatMap((locale) =>
      textsOf(format, locale).map((text) => fitToFont(text, format.font, locale.tag)),
    ),
  );
  const codePointOf = (character: string) => character.codePointAt(0) ?? 0;
  return [...new Set(texts.join(""))].sort((a, b) => codePointOf(a) - codePointOf(b)).join("");
}
