import { expect, test } from "vitest";
import { checkReviews, findingsIn, readReviews } from "../../data-gen/checks/review.ts";
import { findSuspects } from "../../data-gen/checks/suspects.ts";
import { Entry } from "../../data-gen/read/cldr.ts";
import { readRelative } from "../../data-gen/read/relative.ts";
import { readUnits } from "../../data-gen/read/units.ts";
import { CLDR_TAGS, PUBLISHED_CLDR } from "../support/cldr.js";

const { unitsOf, dateFieldsOf, listsOf } = PUBLISHED_CLDR;

const findingsAsPublished = (tag) =>
  findSuspects({
    units: readUnits(new Entry(unitsOf(tag), tag)),
    relative: readRelative(new Entry(dateFieldsOf(tag), tag)).long,
    list: Object.values(listsOf(tag)["listPattern-type-unit"]),
  });

test.each([
  ["cv", "abbreviation", "{0} сех"],
  ["tg", "abbreviation", "{0} min"],
  ["ak", "mark", "-{0} bosome a atwam"],
  ["qu", "mark", "+{0} y"],
  ["ti", "mark", "{0}/ኣዋርሕ"],
  ["zu", "mark", "ezinsukwini ezingu-{0} ezedlule."],
  ["sw", "mark", "Sekunde {0} zilizopita"],
  ["ur", "mark", "{0}, {1}"],
  ["wae", "frame", "cor {0} jár"],
])("in %s, the check for an odd %s finds %s until it is corrected", (tag, check, pattern) => {
  expect(findingsAsPublished(tag)).toContainEqual({ check, pattern });
  expect(findingsIn(tag)).not.toContainEqual({ check, pattern });
});

test.each(["en", "de", "ja", "und"])("the checks find nothing in %s", (tag) => {
  expect(findingsAsPublished(tag)).toEqual([]);
});

test("a finding without a review stops the generator", () => {
  const findings = new Map([["de-AT", [{ check: "frame", pattern: "cor {0} Tagen" }]]]);
  const review = { language: "de", check: "frame", verdict: "known", patterns: ["cor {0} Tagen"] };
  expect(() => checkReviews(findings, [review])).not.toThrow();
  expect(() => checkReviews(findings, [{ ...review, check: "mark" }])).toThrow(
    'de-AT: frame: "cor {0} Tagen" may be wrong',
  );
});

test("every pattern in reviewed.json is still found", () => {
  const stale = readReviews().flatMap(({ language, check, patterns }) => {
    const found = CLDR_TAGS.filter((tag) => tag.split("-")[0] === language).flatMap(findingsIn);
    return patterns
      .filter((pattern) => !found.some((finding) => finding.check === check && finding.pattern === pattern))
      .map((pattern) => `${language}: ${check}: ${pattern}`);
  });
  expect(stale).toEqual([]);
});
