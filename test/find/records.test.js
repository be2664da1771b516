import { describe, expect, test } from "vitest";
import { readRecords } from "../../data-gen/reading/records.ts";
import { bundleApp } from "../../scripts/bundle-size.js";
import { checkExample, groupsOf } from "../support/examples.js";

describe.each([...(await readRecords())])("%s", (language, { idioms: _, ...record }) => {
  test.each(groupsOf(record))("$key: $example", (group) => checkExample(language, group));
});

test("an app that only prints has none of a record's words, and one that only parses has none for prose", () => {
  const bundleOf = (name) =>
    bundleApp(
      `import { ${name} } from "cldr-duration"; import { relative } from "cldr-duration/locale/ru"; print(${name}, relative);`,
      { charset: "utf8" },
    );
  const wordsIn = (name) => ["суток", "между"].filter((word) => bundleOf(name).includes(word));
  expect(["humanize", "formatRelative", "DurationParser", "findDurations"].map(wordsIn)).toEqual([
    [],
    [],
    ["суток"],
    ["суток", "между"],
  ]);
});
