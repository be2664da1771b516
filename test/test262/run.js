// Runs test262's tests of both polyfills on the minified package: `npm run test:262 -- <checkout>`.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createContext, runInContext, Script } from "node:vm";
import { bundleApp } from "../../scripts/bundle-size.js";
import { listFiles } from "../../scripts/list-files.js";

if (!process.argv[2]) {
  console.error("Give the path of a test262 checkout: npm run test:262 -- ../test262");
  process.exit(2);
}
const checkout = resolve(process.env.INIT_CWD ?? ".", process.argv[2]);

const ENTRIES = { DurationFormat: "intl", RelativeTimeFormat: "intl/relative" };
const TAGS = ["en", "de", "es", "pl", "sr", "zh"];

/** These must fail, for the reason given. */
const EXPECTED_FAILURES = {
  "RelativeTimeFormat/constructor/constructor/proto-from-ctor-realm.js":
    "only eval or the engine can reach the Intl of the realm that a function comes from",
};

const install = new Script(
  bundleApp(`${TAGS.map((tag) => `import { relative as ${tag} } from "cldr-duration/locale/${tag}";`).join("\n")}
    import { relative as enUS } from "cldr-duration/locale/en-US";
    ${Object.entries(ENTRIES)
      .map(
        ([name, entry]) => `import { install${name} } from "cldr-duration/${entry}";
        if (Intl.${name} === install${name}([${TAGS}, enUS], { force: true })) throw new Error("${name} is still native");`,
      )
      .join("\n")}`),
);

function createRealm() {
  const realm = createContext({
    $262: { createRealm: () => ({ global: runInContext("this", createRealm()) }) },
  });
  install.runInContext(realm);
  return realm;
}

/** Each test runs in a realm of its own, once as it is and once in strict mode. Returns its error, if any. */
function runTest(source) {
  if (/^(flags|negative):/m.test(source)) throw new Error("This runner knows no flags and no negative tests");
  const includes = /^includes: \[(.*)\]/m.exec(source)?.[1].split(/,\s*/) ?? [];
  const harness = ["assert.js", "sta.js", ...includes].map((name) =>
    readFileSync(join(checkout, "harness", name), "utf8"),
  );
  try {
    for (const prologue of ["", '"use strict";\n'])
      runInContext(prologue + [...harness, source].join("\n"), createRealm());
    return undefined;
  } catch (error) {
    return error;
  }
}

const counts = { passed: 0, failed: 0, skipped: 0 };
for (const name of Object.keys(ENTRIES)) {
  for (const file of listFiles(join(checkout, "test/intl402", name), ".js").map(
    (path) => `${name}/${path}`,
  )) {
    const error = runTest(readFileSync(join(checkout, "test/intl402", file), "utf8"));
    const reason = EXPECTED_FAILURES[file];
    if (error || reason)
      console.log(`${file}: ${error ? (reason ?? error.message) : "passes, but is listed as failing"}`);
    counts[!error === !reason ? (error ? "skipped" : "passed") : "failed"]++;
  }
}
console.log(`test262: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed || !counts.passed ? 1 : 0;
