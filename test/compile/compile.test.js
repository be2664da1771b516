import { Humanizer } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { tagsIn } from "../../scripts/build/layout.js";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import {
  compileScript,
  compileWith,
  KINDS,
  loadCompiled,
  randomAmount,
  randomCompileOptions,
} from "../support/compiled.js";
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
  const inCases = cases.flatMap(Object.values);
  return [...(await Promise.all(tagsIn("locale").map(loadLocale))), ...inCases];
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

test("its plural rule holds for small counts and round ones, in every locale", () => {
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

describe.each(KINDS)("a function (%s)", (kind) => {
  const callOf = (relative) => {
    const { code, files } = compileWith({ locales: [en], relative, options: {} }, kind);
    return (value) => loadCompiled(code)(value, files.en && JSON.parse(files.en));
  };

  test.each([
    ["5", TypeError, "a number"],
    [null, TypeError, "a number"],
    [undefined, TypeError, "a number"],
    [5n, TypeError, "a number"],
    [{ hours: 1 }, TypeError, "a number"],
    [Number.NaN, RangeError, "a number"],
    [-Infinity, RangeError, "(below|within)"],
    [9e15, RangeError, "(below|within)"],
  ])("throws for %s", (value, Failure, expected) => {
    for (const relative of [false, true]) {
      expect(() => callOf(relative)(value)).toThrow(Failure);
      expect(() => callOf(relative)(value)).toThrow(new RegExp(`^(amount|difference) must be ${expected}`));
    }
  });

  test("throws from 1e15 on", () => {
    expect(() => callOf(false)(1e15)).toThrow("amount must be below 1e15");
  });
});
