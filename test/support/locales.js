import assert from "node:assert/strict";
import { availableLocales, loadLocale } from "cldr-duration/locales";

// A test that walks an empty list would pass.
assert.ok(availableLocales.includes("en"), "The package's list of locales lacks English");

/** Every locale that the package has, also those that CLDR has no files for. */
export const ALL_LOCALES = await Promise.all(availableLocales.map(loadLocale));

/** A locale's numbering systems that can be read back. Han digits cannot, since they are words. */
export const readableSystemsOf = ({ data }) =>
  data.numbers.map(({ system }) => system).filter((system) => system !== "hanidec");
