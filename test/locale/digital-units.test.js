import {
  customizeLocale,
  DurationFormatter,
  DurationParser,
  formatDuration,
  Humanizer,
  humanize,
  humanizeRange,
} from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import { loadLocale } from "cldr-duration/locales";
import { humanize as lightHumanize } from "cldr-duration/mini";
import { describe, expect, test } from "vitest";
import { compileScript } from "../support/compiled.js";
import { ALL_LOCALES } from "../support/locales.js";
import { FIELDS } from "../support/names.js";
import { ALL_CASES, hasOtherScript } from "./support.js";

const ja = await loadLocale("ja");
const style = "digital";
const options = { style, units: ["days", "hours", "minutes", "seconds"] };
const AMOUNT = 279_241_234;
const DURATION = { days: 3, hours: 5, minutes: 34, seconds: 1 };

test.each([
  ["humanize", () => humanize(AMOUNT, ja, options)],
  ["Humanizer", () => new Humanizer(ja, options).format(AMOUNT)],
  ["DurationFormatter", () => new DurationFormatter(ja, { style }).format(DURATION)],
  ["the light entry", () => lightHumanize(AMOUNT, ja, options)],
  ["a compiled function", () => new Function(`${compileScript(ja, options)} return humanize;`)()(AMOUNT)],
])("%s has Japanese days before a clock", (_, print) => {
  expect(print()).toBe("3日5:34:01");
});

test("so have both ends of a range", () => {
  expect(humanizeRange(AMOUNT, AMOUNT + 864e5, ja, options)).toMatch(/^3日5:34:01\D+4日5:34:01$/);
});

test("the narrow style and the polyfill keep CLDR's text", () => {
  expect(formatDuration({ days: 3 }, ja, { style: "narrow" })).toBe("3d");
  const DurationFormat = createDurationFormat([ja]);
  expect(new DurationFormat("ja", { style, days: "narrow" }).format(DURATION)).toMatch(/^3d\s*5:34:01$/);
});

test.each(["3日5:34:01", "3d5:34:01"])("%s reads back", (text) => {
  expect(new DurationParser(ja).parse(text)).toEqual(DURATION);
});

test("in all locales and cases, a unit is narrow, or compact where only that is in the locale's script", () => {
  const wrong = [...ALL_LOCALES, ...ALL_CASES].flatMap((locale) => {
    const formatters = [style, "narrow", "compact"].map(
      (name) => new DurationFormatter(locale, { style: name }),
    );
    return FIELDS.slice(0, 7).flatMap((name) => {
      const [digital, narrow, compact] = formatters.map((formatter) =>
        [1, 2, 5, 21].map((count) => formatter.format({ [name]: count })),
      );
      const givesWay = narrow.some((text, index) => !hasOtherScript(text) && hasOtherScript(compact[index]));
      return `${digital}` === `${givesWay ? compact : narrow}` ? [] : `${locale.tag}: ${digital}`;
    });
  });
  expect(wrong).toEqual([]);
});

describe("with an app's own wording", () => {
  const print = (locale) => formatDuration({ weeks: 2, ...DURATION }, locale, { style });
  const withDays = customizeLocale(ja, { units: { narrow: { days: "{0}D" } } });

  test("a narrow unit reaches the digital style, and leaves the others alone", () => {
    expect(print(withDays)).toBe("2週間3D5:34:01");
    expect(lightHumanize(AMOUNT, withDays, options)).toBe("3D5:34:01");
  });

  test("it outlasts a second change", () => {
    expect(print(customizeLocale(withDays, { units: { narrow: { weeks: "{0}W" } } }))).toBe("2W3D5:34:01");
    expect(print(customizeLocale(withDays, { list: { long: "、" } }))).toBe("2週間3D5:34:01");
  });

  test("a compact unit does not reach it", () => {
    expect(print(customizeLocale(ja, { units: { compact: { days: "{0}D" } } }))).toBe("2週間3日5:34:01");
  });
});
