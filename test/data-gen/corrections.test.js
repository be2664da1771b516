import { DurationParser, formatDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { correctionsOf } from "../../data-gen/corrections.ts";
import { makeCall } from "../support/calls.js";
import { readCases } from "../support/cases.js";
import { CLDR_TAGS, samplesOf } from "../support/cldr.js";
import { library } from "../support/library.js";

test.each(readCases("corrections"))("$call in $locale gives $gives", async (testCase) => {
  const text = makeCall(library, await loadLocale(testCase.locale), testCase);
  expect(text.replaceAll("\u00a0", " ")).toBe(testCase.gives);
});

/** Each corrected pattern of a unit without a grammatical case, in each locale, with a count of its plural form. */
const UNIT_CORRECTIONS = CLDR_TAGS.flatMap((tag) =>
  correctionsOf(tag).flatMap(({ path, width, name, wrong, right }) => {
    const [, form] = path.at(-1).split("unitPattern-count-");
    if (!form) return [];
    const count = (samplesOf(tag)[form] ?? []).findLast((sample) => /^\d{1,2}$/.test(sample));
    return { tag, width, wrong, right, count, fields: { [`${name}s`]: Number(count) } };
  }),
);

describe("a corrected unit", () => {
  test("is printed", async () => {
    expect(UNIT_CORRECTIONS.length).toBeGreaterThan(100);
    for (const { tag, width, right, count, fields } of UNIT_CORRECTIONS.filter(({ count }) => count > 0)) {
      const text = formatDuration(fields, await loadLocale(tag), { style: width, numberingSystem: "latn" });
      expect(text, tag).toBe(right.replace("{0}", count));
    }
  });

  test("is still read as CLDR has it", async () => {
    for (const { tag, wrong, count, fields } of UNIT_CORRECTIONS) {
      const locale = await loadLocale(tag);
      const text = wrong.replace("{0}", count);
      // One letter, such as the root's m, can stand for two units.
      const options = /^\d+ \p{L}\.?$/u.test(text) ? { units: Object.keys(fields) } : {};
      expect(new DurationParser(locale, options).parse(text), `${tag}: ${text}`).toEqual(fields);
    }
  });
});

test.each(["ur", "sd"])("a list with a Latin comma is still read in %s", async (tag) => {
  const locale = await loadLocale(tag);
  const fields = { days: 4, hours: 3, minutes: 25 };
  const [{ wrong, right }] = correctionsOf(tag).filter(({ kind }) => kind === "list");
  const [latin, arabic] = [wrong, right].map((pattern) => pattern.replace(/\{\d\}/g, ""));
  const text = formatDuration(fields, locale).replace(arabic, latin);
  expect(text).toContain(",");
  expect(new DurationParser(locale).parse(text)).toEqual(fields);
});
