import { parse } from "acorn";
import { Humanizer } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import { CLDR_TAGS } from "../support/cldr.js";
import { compileScript, randomAmount, randomCompileOptions } from "../support/compiled.js";
import { WIDTHS } from "../support/names.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

const load = (locale, options) =>
  new Function(`"use strict"; ${compileScript(locale, options)} return humanize;`)();

function differences(locale, options, amounts) {
  const [compiled, humanizer] = [load(locale, options), new Humanizer(locale, options)];
  return amounts
    .map((amount) => ({
      tag: locale.tag,
      options,
      amount,
      actual: compiled(amount),
      expected: humanizer.format(amount),
    }))
    .filter(({ actual, expected }) => actual !== expected);
}

async function everyLocale() {
  const tags = listFiles(fromRoot("generated/cases"), ".ts").map((name) => name.replace(".ts", ""));
  const cases = await Promise.all(tags.map((tag) => import(`../../cases/${tag}.js`)));
  const inCases = cases.flatMap(Object.values).filter(({ tag }) => CLDR_TAGS.includes(tag));
  return [...(await Promise.all(CLDR_TAGS.map(loadLocale))), ...inCases];
}

const locales = await everyLocale();

test("it equals Humanizer in every locale and case, over all its options", () => {
  const wrong = locales.flatMap((locale) => {
    const random = createRandom(`${process.env.SEED ?? ""} compile ${locale.tag}`);
    return random.times(sweep(12), () => {
      const options = randomCompileOptions(random, locale.tag);
      return differences(locale, options, [
        0,
        -0,
        1e15 - 1,
        ...random.times(40, () => randomAmount(random, options)),
      ]);
    });
  });
  expect(wrong.flat().slice(0, 3)).toEqual([]);
});

test("its table of plural forms holds for small counts and round ones, in every locale", () => {
  const counts = Array.from({ length: 125 }, (_, count) => count);
  const round = [1e2, 1e3, 1e5, 1e6].flatMap((size) =>
    [1, 2, 3, 11, 20, 21, 40].flatMap((count) => [count * size, count * size + 1]),
  );
  const wrong = locales.flatMap((locale) =>
    WIDTHS.flatMap((style) =>
      differences(
        locale,
        { style, units: ["days"], inputUnit: "seconds" },
        [...counts, ...round].map((count) => count * 86400),
      ),
    ),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
});

test("whatever the options, it is ES5 in ASCII, and uses each name that it declares", () => {
  const random = createRandom("compiled source");
  for (const locale of locales) {
    const script = compileScript(locale, randomCompileOptions(random, locale.tag));
    parse(script, { ecmaVersion: 5 });
    expect(script).not.toMatch(/[^\n -~]|NEEDS/);
    for (const [, name] of script.matchAll(/^ {2}(?:var|function) (\w+)/gm))
      expect(script.split(name).length, name).toBeGreaterThan(2);
  }
});

test("a clock has no words, and words have no clock", () => {
  expect(compileScript(en, { style: "digital" })).not.toMatch(/patterns|writeField/);
  expect(compileScript(en, { style: "narrow" })).not.toMatch(/clock|forms/i);
});

test.each([
  ["5", TypeError],
  [null, TypeError],
  [5n, TypeError],
  [{ hours: 1 }, TypeError],
  [Number.NaN, RangeError],
  [-Infinity, RangeError],
  [1e15, RangeError],
])("it throws for %s", (amount, Failure) => {
  expect(() => load(en, {})(amount)).toThrow(Failure);
});
