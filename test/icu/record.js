// Records ICU's answers for `npm test`: `npm run record`. Given names of suites, it records only those.

import { writeFileSync } from "node:fs";
import { FIXTURE, READABLE_TAGS, recordedProbes, writeAnswers } from "./recording.js";
import { expectedAnswer, ICU_TAGS } from "./reference.js";
import { SUITES } from "./suites/index.js";

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  const suite = SUITES[name];
  const answersIn = (tag) =>
    recordedProbes(name, suite, tag).map((probe) => expectedAnswer(name, tag, probe).expected);
  writeAnswers(name, Object.fromEntries((suite.tags ?? ICU_TAGS).map((tag) => [tag, answersIn(tag)])));
}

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
};

writeFileSync(FIXTURE, `${JSON.stringify(fixture, null, 1)}\n`);
