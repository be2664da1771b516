// Stops the generator on a suspect pattern that nobody has judged, so that each CLDR is read the same way.

import { readFileSync } from "node:fs";
import { dateFields, languageOf, localeFile } from "../read/cldr.js";
import { readRelative } from "../read/relative.js";
import { readUnits } from "../read/units.js";
import { type Finding, findSuspects } from "./suspects.js";

/** An entry of reviewed.json: findings that are left as CLDR has them. The verdicts are model-labelled. */
export interface Review {
  readonly language: string;
  readonly check: Finding["check"];
  /** `known` is a fault, or what may be one, that is not corrected. */
  readonly verdict: "sound" | "known";
  readonly reason: string;
  readonly patterns: readonly string[];
}

export const readReviews = (): Review[] =>
  JSON.parse(readFileSync(new URL("reviewed.json", import.meta.url), "utf8"));

/** What the checks find in a locale once it is corrected. */
export const findingsIn = (tag: string): Finding[] =>
  findSuspects({
    units: readUnits(localeFile(tag, "units")),
    relative: readRelative(dateFields(tag)).long,
    list: localeFile(tag, "listPatterns").at("listPattern-type-unit").texts(),
  });

/** It stops on a finding that has no review. */
export function checkReviews(
  findingsByTag: ReadonlyMap<string, readonly Finding[]>,
  reviews: readonly Review[],
): void {
  const isReviewed = (tag: string, finding: Finding) =>
    reviews.some(
      ({ language, check, patterns }) =>
        language === languageOf(tag) && check === finding.check && patterns.includes(finding.pattern),
    );
  const problems = [...findingsByTag].flatMap(([tag, findings]) =>
    findings
      .filter((finding) => !isReviewed(tag, finding))
      .map(
        ({ check, pattern }) =>
          `${tag}: ${check}: "${pattern}" may be wrong; add it to corrections.json or reviewed.json`,
      ),
  );
  if (problems.length) throw new Error(problems.join("\n"));
}
