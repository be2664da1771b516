// The fixtures hold ICU's answers to seeded probes, corrected where it is known to be wrong. Each suite
// has a compressed file with the answers of every locale. A few locales' durations are also in plain JSON.

import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { createRandom } from "../support/random.js";

export const FIXTURE = new URL("fixtures/icu-78.json", import.meta.url);

export const READABLE_TAGS = ["ar-EG", "de", "en", "ff-Adlm", "hi", "ja", "ru", "sw"];

const PROBES_PER_LOCALE = 24;

export const recordedProbes = (name, suite, tag) =>
  suite.probes(tag, createRandom(`${name} ${tag}`), PROBES_PER_LOCALE);

const answersFile = (name) => new URL(`fixtures/${name}.json.br`, import.meta.url);

/** By tag: the answer to each probe. */
export const readAnswers = (name) => JSON.parse(brotliDecompressSync(readFileSync(answersFile(name))));

export function writeAnswers(name, answers) {
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  writeFileSync(answersFile(name), brotliCompressSync(JSON.stringify(answers), { params }));
}
