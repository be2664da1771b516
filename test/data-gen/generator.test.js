import { expect, test } from "vitest";
import { applyCorrection, CORRECTIONS } from "../../data-gen/corrections.ts";
import { stalePaths, writeFolder } from "../../data-gen/folder.ts";
import { Entry } from "../../data-gen/read/cldr.ts";
import { readLists } from "../../data-gen/read/lists.ts";
import { readNumbers } from "../../data-gen/read/numbers.ts";
import { checkRule, readRule } from "../../data-gen/read/plurals.ts";
import { readRangeSymbols } from "../../data-gen/read/ranges.ts";
import { readRelative } from "../../data-gen/read/relative.ts";
import { readCaseNames, readClock, readUnits } from "../../data-gen/read/units.ts";
import { withCompactUnits } from "../../data-gen/wording/compact-units.ts";
import { relativeWordingOf } from "../../data-gen/wording/relative.ts";
import de from "../../generated/durations/de.ts";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
import { dateFieldsOf, listsOf, numbersOf, unitsOf } from "../support/cldr.js";

const HOUR = "long/duration-hour";

test.each([
  [readUnits, unitsOf, `${HOUR}/unitPattern-count-other`, undefined],
  [readUnits, unitsOf, `${HOUR}/unitPattern-count-other`, "Stunden"],
  [readUnits, unitsOf, `${HOUR}/unitPattern-count-one`, "{0} {1}"],
  [readUnits, unitsOf, "narrow/duration-week", undefined],
  [readCaseNames, unitsOf, `${HOUR}/unitPattern-count-1`, "eine Stunde"],
  [readClock, unitsOf, "durationUnit-type-hm/durationUnitPattern", "h 'Std.' mm"],
  [readClock, unitsOf, "durationUnit-type-ms/durationUnitPattern", "m.ss"],
  [readLists, listsOf, "listPattern-type-unit/2", "{1} {0}"],
  [readLists, listsOf, "listPattern-type-standard/start", "und {0}, {1}"],
  [readNumbers, numbersOf, "decimalFormats-numberSystem-latn/standard", "#,##0.###;#,##0.###-"],
  [readNumbers, numbersOf, "symbols-numberSystem-latn/decimal", 0],
  [readNumbers, numbersOf, "minimumGroupingDigits", "one"],
  [readRelative, dateFieldsOf, "day/relative-type--1", "vor {0}"],
  [readRelative, dateFieldsOf, "hour-short/relativeTime-type-past/relativeTimePattern-count-other", "vorhin"],
  [readRelative, dateFieldsOf, "hour/relativeTime-type-past/relativeTimePattern-count-1", "vor einer Stunde"],
  [
    (entry) => readRangeSymbols(entry, "latn"),
    numbersOf,
    "miscPatterns-numberSystem-latn/range",
    "von {0} bis {1}",
  ],
])("unexpected data %# stops it, naming the locale and the key", (read, dataOf, path, value) => {
  const data = structuredClone(dataOf("de"));
  expect(() => read(new Entry(data, "de"))).not.toThrow();
  const keys = path.split("/");
  keys.slice(0, -1).reduce((object, key) => object[key], data)[keys.at(-1)] = value;
  expect(() => read(new Entry(data, "de"))).toThrow(`de: ${path}: expected`);
});

test("wording that no width can tell apart stops it", () => {
  const units = readUnits(new Entry(unitsOf("de"), "de"));
  const data = { ...de.data, units };
  const sameAsHours = (table) => table.with(5, table[4]);
  const alike = Object.fromEntries(Object.entries(units).map(([width]) => [width, sameAsHours(units.long)]));
  expect(Object.keys(withCompactUnits("de", data).compact)).toEqual(["1", "4"]);
  expect(() => withCompactUnits("de", { ...data, units: alike })).toThrow("de: hours and minutes");
  const weeksAsH = units.long.with(2, { other: ["", " hrs"] });
  const misread = { long: weeksAsH, short: weeksAsH, narrow: weeksAsH };
  expect(() => withCompactUnits("de", { ...data, units: misread })).toThrow("de: weeks read as another unit");

  const patterns = readRelative(new Entry(dateFieldsOf("de"), "de"));
  const tenseless = Object.fromEntries(
    Object.entries(patterns).map(([width, own]) => [width, { ...own, past: own.future }]),
  );
  const bareFuture = Object.fromEntries(
    Object.entries(patterns).map(([width, own]) => [
      width,
      { ...own, future: own.future.with(3, units.long[3]) },
    ]),
  );
  expect(relativeWordingOf("de", patterns, patterns, data).compact.past.units[5].other).toEqual([
    "",
    " Min.",
  ]);
  expect(() => relativeWordingOf("de", bareFuture, patterns, data)).toThrow(
    "de: the future of days misleads",
  );
  expect(() => relativeWordingOf("de", tenseless, tenseless, data)).toThrow(
    "de: two amounts of long relative time",
  );
});

test("a plural rule that fails one of CLDR's samples stops it", () => {
  const russian = readRule("ru");
  expect(() => checkRule("ru", (digits) => (digits === "1.3" ? "few" : russian(digits)))).toThrow(
    "ru: plural rule: CLDR has 1.3 as other",
  );
});

test("a file that is changed, missing or left over is stale", async () => {
  const files = (entries) => new Map(Object.entries(entries));
  const stale = await inTemporaryFolder((folder) => {
    writeFolder(folder, files({ "a/same.ts": "1", "a/changed.ts": "1", "a/left-over.ts": "1" }));
    return stalePaths(folder, files({ "a/same.ts": "1", "a/changed.ts": "2", "a/missing.ts": "1" }));
  });
  expect(stale).toEqual(["a/changed.ts", "a/missing.ts", "a/left-over.ts"]);
});

test("with no folder, every file is stale", async () => {
  const files = new Map([["a.ts", "1"]]);
  expect(await inTemporaryFolder((folder) => stalePaths(`${folder}/missing`, files))).toEqual(["a.ts"]);
});

test.each(CORRECTIONS)("the correction of $language $path stops it once CLDR is right", (correction) => {
  const files = correction.path.reduceRight((inner, key) => ({ [key]: inner }), correction.wrong);
  applyCorrection(files, correction.language, correction);
  expect(correction.path.reduce((inner, key) => inner[key], files)).toBe(correction.right ?? undefined);
  expect(() => applyCorrection(files, correction.language, correction)).toThrow("remove its correction");
});
