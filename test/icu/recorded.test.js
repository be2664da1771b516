import { readFileSync } from "node:fs";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { deepFreeze } from "../support/library.js";
import { FIXTURE, readAnswers, recordedProbes } from "./recording.js";
import { SUITES } from "./suites/index.js";

const { source, readable } = JSON.parse(readFileSync(FIXTURE, "utf8"));

/** The locales that ICU carried when its answers were recorded. */
const ICU_TAGS = Object.keys(readAnswers("duration"));

describe(`the answers recorded from ${source}`, () => {
  test("cover English, and each locale whose text is also in plain JSON", () => {
    expect(ICU_TAGS).toEqual(expect.arrayContaining(["en", ...Object.keys(readable)]));
  });

  test.each(Object.keys(readable))("are our text in %s", async (tag) => {
    const locale = await loadLocale(tag);
    const probes = recordedProbes("duration", SUITES.duration, tag).filter(
      ({ input }) => Object.values(input)[0] > 0,
    );
    expect(probes.map((probe) => SUITES.duration.ours(locale, probe).text)).toEqual(readable[tag]);
  });

  test.each(Object.keys(SUITES))("are ours in the %s suite, with frozen locales", async (name) => {
    const suite = SUITES[name];
    const recorded = Object.entries(readAnswers(name));
    expect(recorded.map(([tag]) => tag).sort()).toEqual([...(suite.tags ?? ICU_TAGS)].sort());
    const differing = [];
    for (const [tag, answers] of recorded) {
      const locale = deepFreeze(await loadLocale(tag));
      const probes = recordedProbes(name, suite, tag);
      expect(answers).toHaveLength(probes.length);
      probes.forEach((probe, index) => {
        const [icu, ours] = [answers[index], suite.ours(locale, probe)].map((answer) =>
          JSON.stringify(answer),
        );
        if (ours !== icu) differing.push(`${tag} ${JSON.stringify(probe)}\n  ICU:  ${icu}\n  ours: ${ours}`);
      });
    }
    expect(differing.length, differing.slice(0, 5).join("\n")).toBe(0);
  });
});
