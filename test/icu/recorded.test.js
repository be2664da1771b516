import { readFileSync } from "node:fs";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { deepFreeze } from "../support/library.js";
import { digestOf, FIXTURE, recordedProbes } from "./recording.js";
import { SUITES } from "./suites/index.js";

const { source, readable, digests } = JSON.parse(readFileSync(FIXTURE, "utf8"));

describe(`the answers recorded from ${source}`, () => {
  test("cover every suite, in the 637 locales that ICU carries", () => {
    expect(Object.keys(digests)).toEqual(Object.keys(SUITES));
    for (const [name, suite] of Object.entries(SUITES)) {
      expect(Object.keys(digests[name])).toHaveLength(suite.tags?.length ?? 637);
    }
  });

  test.each(Object.keys(readable))("are our text in %s", async (tag) => {
    const locale = await loadLocale(tag);
    const probes = recordedProbes("duration", SUITES.duration, tag).filter(
      ({ input }) => Object.values(input)[0] > 0,
    );
    expect(probes.map((probe) => SUITES.duration.ours(locale, probe).text)).toEqual(readable[tag]);
  });

  test.each(Object.keys(SUITES))("are ours in the %s suite, with frozen locales", async (name) => {
    const differing = [];
    for (const [tag, digest] of Object.entries(digests[name])) {
      const locale = deepFreeze(await loadLocale(tag));
      const probes = recordedProbes(name, SUITES[name], tag);
      if (digestOf(probes.map((probe) => SUITES[name].ours(locale, probe))) !== digest) differing.push(tag);
    }
    expect(differing, `\`npm run test:icu ${name}\` shows how they differ`).toEqual([]);
  });
});
