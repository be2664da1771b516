// The manual's recipe for text direction, laid out by bidi-js.

import { humanize } from "cldr-duration";
import { availableLocales, loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { requireTool } from "../../scripts/install.js";
import { nameOf, outOfOrder, recipe, SAMPLES } from "./direction.js";

const bidi = requireTool("peers")("bidi-js")();

/** The samples that are out of order when `wrap` puts each in its sentence. */
const faultsOf = (wrap) =>
  outOfOrder(
    SAMPLES.map(({ text, locale, page, before, after }) => {
      const shown = before + wrap(text, locale) + after;
      const fromLeft = bidi.getReorderedIndices(shown, bidi.getEmbeddingLevels(shown, page));
      return { shown, places: fromLeft.map((_, index) => fromLeft.indexOf(index)) };
    }),
  );

const distinct = (samples, name) => [...new Set(samples.map(name))].sort();

test("the recipe keeps plain text in order", () => {
  expect(faultsOf(recipe.inPlainText).map(nameOf)).toEqual([]);
});

test("without it, every language and every kind of text goes out of order", () => {
  const faults = faultsOf((text) => text);
  for (const name of [({ locale }) => locale.tag, ({ kind }) => kind, ({ script }) => script]) {
    expect(distinct(faults, name)).toEqual(distinct(SAMPLES, name));
  }
});

test("an isolate that guesses its direction fails for negative amounts", () => {
  const faults = faultsOf((text) => `\u2068${text}\u2069`).filter(({ kind }) => kind === "negative");
  expect(distinct(faults, ({ locale }) => locale.tag)).toEqual(["ar", "fa", "he", "ur"]);
});

test("an isolate in the language's direction fails for Latin units", () => {
  const faults = faultsOf((text, { tag }) => `${tag === "en" ? "\u2066" : "\u2067"}${text}\u2069`);
  expect(distinct(faults, ({ script }) => script)).toEqual(["latin"]);
});

test("the recipe knows the right-to-left letters of every locale", async () => {
  const isRightToLeft = (letter) => ["R", "AL"].includes(bidi.getBidiCharTypeName(letter));
  const wrong = [];
  for (const tag of availableLocales) {
    const locale = await loadLocale(tag);
    const text = humanize({ days: 3, hours: 5 }, locale);
    const direction = text.match(/\p{L}/gu).some(isRightToLeft) ? "rtl" : "ltr";
    if (recipe.directionOf(text, locale) !== direction) wrong.push(tag);
  }
  expect(availableLocales).toContain("ff-Adlm");
  expect(wrong).toEqual([]);
});
