// The fixture holds, for each suite and locale, a digest of ICU's answers to seeded probes,
// corrected where it is known to be wrong. A few locales keep the text as well.

import { createHash } from "node:crypto";
import { createRandom } from "../support/random.js";

export const FIXTURE = new URL("fixtures/icu-78.json", import.meta.url);

export const READABLE_TAGS = ["ar-EG", "de", "en", "ff-Adlm", "hi", "ja", "ru", "sw"];

const PROBES_PER_LOCALE = 24;

export const recordedProbes = (name, suite, tag) =>
  suite.probes(tag, createRandom(`${name} ${tag}`), PROBES_PER_LOCALE);

export const digestOf = (answers) =>
  createHash("sha256").update(JSON.stringify(answers)).digest("base64url").slice(0, 10);
