// Records ICU's answers for `npm test`: `npm run record`.

import { writeFileSync } from "node:fs";
import { digestOf, FIXTURE, READABLE_TAGS, recordedProbes } from "./recording.js";
import { expectedAnswer, ICU_TAGS } from "./reference.js";
import { SUITES } from "./suites/index.js";

const record = (name, suite, tag) =>
  digestOf(recordedProbes(name, suite, tag).map((probe) => expectedAnswer(name, tag, probe).expected));

const { duration } = SUITES;
const fixture = {
  source: `Node ${process.versions.node}, ICU ${process.versions.icu}, CLDR ${process.versions.cldr}`,
  readable: Object.fromEntries(
    READABLE_TAGS.map((tag) => [
      tag,
      recordedProbes("duration", duration, tag)
        .filter(({ input }) => Object.values(input)[0] > 0)
        .map((probe) => duration.reference(tag, probe).text),
    ]),
  ),
  digests: Object.fromEntries(
    Object.entries(SUITES).map(([name, suite]) => [
      name,
      Object.fromEntries((suite.tags ?? ICU_TAGS).map((tag) => [tag, record(name, suite, tag)])),
    ]),
  ),
};

writeFileSync(FIXTURE, `${JSON.stringify(fixture, null, 1)}\n`);
