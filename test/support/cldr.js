// CLDR's JSON, read without the generator but for its corrections, as a reference for what the generator wrote.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { correctFile, correctionsOf } from "../../data-gen/corrections.ts";
import { requireTool } from "../../scripts/install.js";

const require = createRequire(import.meta.url);

/** The locales that CLDR has files for. A test that needs none of those files walks `ALL_LOCALES`. */
export const CLDR_TAGS = require("cldr-core/availableLocales.json").availableLocales.full;
// A test that walks an empty list would pass.
assert.ok(CLDR_TAGS.includes("en"), "CLDR's list of locales lacks English");

export const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental;
export const numbersOf = (tag) => require(`cldr-numbers-full/main/${tag}/numbers.json`).main[tag].numbers;

let requireDates;

function dateFile(tag) {
  requireDates ??= requireTool("cldr-dates");
  return requireDates(`cldr-dates-full/main/${tag}/dateFields.json`);
}

/** The readers of a locale's wording. The function is given each file from below its tag. */
const readersWith = (change) => ({
  unitsOf: (tag) => change(require(`cldr-units-full/main/${tag}/units.json`).main[tag], tag).units,
  listsOf: (tag) =>
    change(require(`cldr-misc-full/main/${tag}/listPatterns.json`).main[tag], tag).listPatterns,
  dateFieldsOf: (tag) => change(dateFile(tag).main[tag], tag).dates.fields,
});

const correctedFiles = new Map();

function corrected(file, tag) {
  if (!correctedFiles.has(file)) {
    const copy = correctionsOf(tag).length ? structuredClone(file) : file;
    correctFile(copy, tag);
    correctedFiles.set(file, copy);
  }
  return correctedFiles.get(file);
}

/** CLDR's wording as it was published, and with the corrections of data-gen/corrections.json. */
export const PUBLISHED_CLDR = readersWith((file) => file);
export const CORRECTED_CLDR = readersWith(corrected);
export const { unitsOf, listsOf, dateFieldsOf } = CORRECTED_CLDR;

export function pluralRulesOf(tag) {
  const all = supplemental("plurals")["plurals-type-cardinal"];
  return all[tag] ?? all[tag.split("-")[0]] ?? all.und;
}

/** By plural form: CLDR's examples, with only the ends of each range. */
export function samplesOf(tag) {
  return Object.fromEntries(
    Object.entries(pluralRulesOf(tag)).map(([key, rule]) => [
      key.replace("pluralRule-count-", ""),
      rule
        .slice(rule.indexOf("@"))
        .split(/[\s,~]+/)
        .filter((sample) => /^[\d.]+$/.test(sample)),
    ]),
  );
}

/** Rewrites ASCII digits in a numbering system. */
export function inSystem(text, system) {
  const digits = [...supplemental("numberingSystems").numberingSystems[system]._digits];
  return text.replace(/\d/g, (digit) => digits[digit]);
}
