import { pluralCategory } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { CLDR_TAGS } from "../support/cldr.js";
import { pluralFormOf } from "../support/plural-rules.js";
import { createRandom } from "../support/random.js";

const zeros = "0".repeat(30);

// The long values are those that a double would confuse; their forms follow from CLDR's rules.
test.each([
  ["en", 1, "one"],
  ["en", -1, "one"],
  ["en", "1.0", "other"],
  ["en", Number.NaN, "other"],
  ["ru", 10n ** 30n + 21n, "one"],
  ["fr", 1e21, "many"],
  ["ar", 96319355029945400, "other"],
  ["lt", 405051998945518600, "other"],
  ["pt-PT", 0, "other"],
  ["pt-AO", 0, "one"],
  ["es", `1.${zeros}`, "one"],
  ["es", `1.${zeros}1`, "other"],
  ["ff", `1.${"9".repeat(30)}`, "one"],
  ["ar", `1${zeros}3`, "few"],
  ["ar", `1${zeros}3.5`, "other"],
  ["hr", `0.${zeros}21`, "one"],
  ["is", `0.21${zeros}`, "one"],
  ["si", `0.${zeros}1`, "one"],
])("%s: %s is %s", async (tag, value, category) => {
  expect(pluralCategory(value, await loadLocale(tag))).toBe(category);
});

test("values of any length get the form that CLDR's rules give, in every language", async () => {
  const random = createRandom("plurals");
  const run = () =>
    random.pick([random.digits(random.below(22)), random.pick("09").repeat(random.below(22))]);
  const end = () => random.pick(["", "0", "1", "2", "3", "11", "21", "00", "000000"]);
  for (const tag of CLDR_TAGS.filter((tag) => !tag.includes("-") || tag === "pt-PT")) {
    const locale = await loadLocale(tag);
    const values = random.times(400, () => {
      const fraction = random.oneIn(4) ? "" : run() + run() + end() + end();
      return BigInt((random.oneIn(2) ? run() : "") + end()) + (fraction && `.${fraction}`);
    });
    expect(
      values.filter((value) => pluralCategory(value, locale) !== pluralFormOf(tag, value)),
      tag,
    ).toEqual([]);
  }
});
