import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { findLosses, readListing } from "../../scripts/api/snapshot.js";
import { fromRoot } from "../../scripts/paths.js";

test("the built package has lost nothing that is in api/, and has nothing more", { timeout: 600_000 }, () => {
  const { status, stderr } = spawnSync(process.execPath, [fromRoot("scripts/api/main.js"), "--check"], {
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
});

test.each([
  ["entries", "cldr-duration/mini", "humanize"],
  ["types", "exports of cldr-duration", "HumanizerOptions"],
  ["types", "humanize(2).maxUnits", "number"],
  ["types", "humanize(2).roundingMode", '"halfEven"'],
  ["flags", "cldr-duration between", "--time-zone VALUE"],
  ["paths", "locale/sr-Latn", "relative"],
  ["paths", "durations/pt-BR", "default"],
  ["paths", "cases/de", "dative"],
])("in %s, %s without %s is a loss, and with it an addition", (listingName, name, item) => {
  const whole = readListing(listingName);
  const { [name]: items, ...withoutName } = whole;
  const withoutItem = { ...whole, [name]: items.filter((other) => other !== item) };
  expect(findLosses(whole, withoutName)).toEqual([name]);
  expect(findLosses(whole, withoutItem)).toEqual([`${name}: ${item}`]);
  expect(findLosses(withoutName, whole)).toEqual([]);
  expect(findLosses(withoutItem, whole)).toEqual([]);
});
