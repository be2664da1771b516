import { NumberFormatter, Precision } from "cldr-duration";
import en from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { makeCall } from "./support/calls.js";
import { readCases } from "./support/cases.js";
import { joinParts, library } from "./support/library.js";
import { runCase, toPrecision } from "./support/run-case.js";

test("the tests run without Intl", () => {
  expect(typeof Intl).toBe("undefined");
});

test.each([...readCases("durations"), ...readCases("amounts")])(
  "$api in $locale: $input with $options",
  async (testCase) => {
    const locale = await loadLocale(testCase.locale);
    const { text, parts, throws } = runCase(library, locale, testCase);
    expect(locale.tag).toBe(testCase.locale);
    expect({ text, joined: parts && joinParts(parts), throws }).toEqual({
      text: testCase.text,
      joined: testCase.text,
      throws: testCase.throws,
    });
  },
);

test("ICU's 2,000 roundings", () => {
  const vectors = readCases("precision");
  const wrong = vectors.filter(({ precision, roundingMode, input, text }) => {
    const formatter = new NumberFormatter(en, { precision: toPrecision(Precision, precision), roundingMode });
    return formatter.format(input) !== text;
  });
  expect(vectors).toHaveLength(2000);
  expect(wrong).toEqual([]);
});

test.each([...readCases("words"), ...readCases("screens"), ...readCases("sentences")])(
  "$call in $locale: $input with $options",
  async (testCase) => {
    const { locale: tag = "en", plain, gives, throws } = testCase;
    const module = await import(`../locale/${tag}.js`);
    const cases = await import(`../cases/${tag}.js`).catch(() => ({}));
    const call = () =>
      makeCall(library, plain ? module.default : module.relative, testCase, (name) => cases[name]);
    if (throws) expect(call).toThrow(expect.objectContaining(throws));
    else expect(typeof gives === "string" ? call().replaceAll("\u00a0", " ") : call()).toEqual(gives);
  },
);
