// The manual's recipe for text direction, texts to try it on, and what it means for one to be in order.

import { formatRelative, humanize, humanizeRange } from "cldr-duration";
import { relative as ar } from "cldr-duration/locale/ar";
import { relative as arEG } from "cldr-duration/locale/ar-EG";
import { relative as en } from "cldr-duration/locale/en";
import { relative as fa } from "cldr-duration/locale/fa";
import { relative as he } from "cldr-duration/locale/he";
import { relative as ur } from "cldr-duration/locale/ur";
import { bundleApp } from "../../scripts/bundle-size.js";
import { EXAMPLES } from "./pages.js";

const { code } = EXAMPLES.find(({ code }) => code.includes("function directionOf"));
const script = bundleApp(`${code} export { directionOf, inHtml, inPlainText };`, {
  jsx: "automatic",
  format: "iife",
  globalName: "recipe",
});
export const recipe = new Function(`${script} return recipe;`)();

const [SECOND, MINUTE, HOUR, DAY] = [1e3, 6e4, 36e5, 864e5];
const AMOUNTS = [5 * MINUTE, 2 * HOUR, HOUR + 5 * MINUTE + 30 * SECOND, 3 * DAY + 11 * HOUR, 1_500 * DAY];
const RANGES = [
  [5 * MINUTE, 10 * MINUTE],
  [45 * MINUTE, 3 * HOUR + 5 * MINUTE],
];
const STYLES = ["long", "short", "narrow", "compact"];

const inStyles = (values, print) => STYLES.flatMap((style) => values.map((value) => print(value, style)));

/** By kind: the texts of a locale. */
const KINDS = {
  amount: (locale) => inStyles(AMOUNTS, (amount, style) => humanize(amount, locale, { style })),
  negative: (locale) => inStyles(AMOUNTS, (amount, style) => humanize(-amount, locale, { style })),
  range: (locale) => inStyles(RANGES, ([from, to], style) => humanizeRange(from, to, locale, { style })),
  relative: (locale) =>
    inStyles([-5 * MINUTE, 3 * HOUR], (date, style) => formatRelative(date, locale, { style, now: 0 })),
  small: (locale) =>
    inStyles([5.5, -5.5], (amount, style) =>
      humanize(amount, locale, { style, units: ["milliseconds", "microseconds"] }),
    ),
  clock: (locale) => [
    ...AMOUNTS.flatMap((amount) => [amount, -amount]).map((amount) =>
      humanize(amount, locale, { style: "digital" }),
    ),
    humanize(AMOUNTS[3], locale, { style: "digital", units: ["days", "hours", "minutes", "seconds"] }),
    ...RANGES.map(([from, to]) => humanizeRange(from, to, locale, { style: "digital" })),
  ],
};

function scriptOf(text) {
  const [latin, own] = [/\p{sc=Latin}/u, /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}]/u].map((letter) =>
    letter.test(text),
  );
  if (latin) return own ? "mixed" : "latin";
  return own ? "own" : "none";
}

/** Sentences of each direction. A number stands on each side, since it would join the duration's own. */
const SENTENCES = [
  { page: "ltr", before: "Lap 7 ", after: " 8 more" },
  { page: "rtl", before: "الجولة 7 ", after: " 8 أخرى" },
];

/** Each text in each sentence, with the direction in which it is read. */
export const SAMPLES = [ar, arEG, he, fa, ur, en].flatMap((locale) =>
  Object.entries(KINDS).flatMap(([kind, textsOf]) =>
    [...new Set(textsOf(locale))].flatMap((text) => {
      const script = scriptOf(text);
      const direction = locale === en || script === "latin" ? "ltr" : "rtl";
      return SENTENCES.map((sentence) => ({ locale, kind, text, script, direction, ...sentence }));
    }),
  ),
);

/** A word, or a number or clock with its sign. */
const TOKEN = /(?:(?<!\p{L})[-−]\p{Cf}?)?\p{Nd}+(?:[.,:٫٬]\p{Nd}+)*|\p{L}+/gu;

const spansIn = (text, offset) =>
  [...text.matchAll(TOKEN)].map(({ 0: token, index }) => ({ token, start: offset + index }));

const ascends = (numbers) => numbers.every((number, index) => index === 0 || numbers[index - 1] < number);

/**
 * Whether a reader meets the sentence's words, the whole duration and the rest in turn, and the duration's
 * numbers and words in turn. A text of mixed scripts need only stay in one piece.
 * @param shown The sentence as it was laid out, with any marks that were added.
 * @param places For each index of `shown`, how far from the left it stands.
 */
function isInOrder({ text, script, direction, page, before, after }, shown, places) {
  const placesOf = ({ token, start }) =>
    [...token.matchAll(/\P{Cf}/gu)].map(({ index }) => places[start + index]);
  const asRead = (groups, way) => (way === "rtl" ? groups.toReversed() : groups);
  const areApart = (groups) => ascends(groups.flatMap((group) => group.toSorted((a, b) => a - b)));

  const spans = spansIn(text, shown.indexOf(text, before.length));
  const own = spans.map(placesOf);
  const sentence = [
    ...spansIn(before, 0).map(placesOf),
    own.flat(),
    ...spansIn(after, shown.length - after.length).map(placesOf),
  ];
  const digitsAscend = spans.every(({ token, start }) =>
    ascends([...token.matchAll(/\p{Nd}/gu)].map(({ index }) => places[start + index])),
  );
  return (
    areApart(asRead(sentence, page)) &&
    digitsAscend &&
    (script === "mixed" || areApart(asRead(own, direction)))
  );
}

/** The samples that are out of order, given how each was laid out. */
export const outOfOrder = (layouts) =>
  SAMPLES.filter((sample, index) => !isInOrder(sample, layouts[index].shown, layouts[index].places));

export const nameOf = ({ locale, page, text }) => `${locale.tag} on a page that is ${page}: ${text}`;
