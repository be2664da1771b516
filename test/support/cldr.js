// CLDR's JSON, read without the generator, as a reference for what the generator wrote.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { requireTool } from "../../scripts/install.js";

const require = createRequire(import.meta.url);

/** The locales that CLDR has files for. A test that needs none of those files walks `ALL_LOCALES`. */
export const CLDR_TAGS = require("cldr-core/availableLocales.json").availableLocales.full;
// A test that walks an empty list would pass.
assert.ok(CLDR_TAGS.includes("en"), "CLDR's list of locales lacks English");

export const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental;
export const unitsOf = (tag) => require(`cldr-units-full/main/${tag}/units.json`).main[tag].units;
// CLDR has the forms of other cases here.
unitsOf("fi").long["duration-year"]["partitive-count-other"] = "{0} vuotta";
unitsOf("fi").long["duration-minute"]["illative-count-other"] = "{0} minuuttiin";
unitsOf("lt").long["duration-minute"]["instrumental-count-few"] = "{0} minutėmis";
export const numbersOf = (tag) => require(`cldr-numbers-full/main/${tag}/numbers.json`).main[tag].numbers;
export const listsOf = (tag) =>
  require(`cldr-misc-full/main/${tag}/listPatterns.json`).main[tag].listPatterns;

let requireDates;

export function dateFieldsOf(tag) {
  requireDates ??= requireTool("cldr-dates");
  return requireDates(`cldr-dates-full/main/${tag}/dateFields.json`).main[tag].dates.fields;
}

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
