// Records ICU's spell-outs, which Node does not offer. It needs a Python with PyICU, named by PYTHON:
//
//   micromamba create -y -p ../icu -c conda-forge icu=78 pyicu
//   PYTHON=../icu/bin/python npx tsx test/spelled/record.js

import { execFileSync } from "node:child_process";
import { fromRoot } from "../../scripts/paths.js";
import { TAKEN_SETS, writeSpellOuts } from "./recording.js";

/** The release of ICU that has the CLDR of `cldr-rbnf`. */
const ICU_VERSION = "78";

const output = execFileSync(process.env.PYTHON ?? "python3", [fromRoot("test/spelled/spell-outs.py")], {
  input: JSON.stringify(TAKEN_SETS),
  maxBuffer: Infinity,
});
const { version, texts } = JSON.parse(output);
if (version.split(".")[0] !== ICU_VERSION) throw new Error(`Expected ICU ${ICU_VERSION}, found ${version}`);
writeSpellOuts(texts);
console.log(`Recorded the spell-outs of ${Object.keys(texts).length} locales from ICU ${version}.`);
