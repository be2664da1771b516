// Registers the cases of test/fixtures/ as tests, in the file of the feature that each one calls.

import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { makeCall } from "./calls.js";
import { readCases } from "./cases.js";
import { joinParts, library } from "./library.js";
import { runCase } from "./run-case.js";

const CLASS_CASES = ["durations", "amounts"].flatMap((name) => readCases(name));
const CALL_CASES = ["words", "screens", "sentences"].flatMap((name) => readCases(name));

/** The names of the classes and functions that have cases. */
export const NAMES_WITH_CASES = new Set([...CLASS_CASES, ...CALL_CASES].map(({ api, call }) => api ?? call));

/** Tests the cases of one class or function. */
export function testCasesOf(name) {
  test.each(CLASS_CASES.filter(({ api }) => api === name))(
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

  test.each(CALL_CASES.filter(({ call }) => call === name))(
    "$call in $locale: $input with $options",
    async (testCase) => {
      const { locale: tag = "en", plain, gives, throws } = testCase;
      const module = await import(`../../locale/${tag}.js`);
      const cases = await import(`../../cases/${tag}.js`).catch(() => ({}));
      const call = () =>
        makeCall(library, plain ? module.default : module.relative, testCase, (name) => cases[name]);
      if (throws) expect(call).toThrow(expect.objectContaining(throws));
      else expect(typeof gives === "string" ? call().replaceAll("\u00a0", " ") : call()).toEqual(gives);
    },
  );
}
