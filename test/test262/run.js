// Runs test262's DurationFormat tests on the minified package: `npm run test:262 -- <checkout>`.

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
const folder = join(checkout, "test/intl402/DurationFormat");

const TAGS = ["en", "de", "es", "sr", "zh"];
const install = new Script(
  bundleApp(`import { installDurationFormat } from "cldr-duration/intl";
    ${TAGS.map((tag) => `import ${tag} from "cldr-duration/locale/${tag}";`).join("\n")}
    const native = Intl.DurationFormat;
    installDurationFormat([${TAGS}], { force: true });
    if (Intl.DurationFormat === native) throw new Error("The native constructor is still there");`),
);

/** Each test runs in a realm of its own, once as it is and once in strict mode. */
function runTest(source) {
  if (/^(flags|negative):/m.test(source)) throw new Error("This runner knows no flags and no negative tests");
  const includes = /^includes: \[(.*)\]/m.exec(source)?.[1].split(/,\s*/) ?? [];
  const harness = ["assert.js", "sta.js", ...includes].map((name) =>
    readFileSync(join(checkout, "harness", name), "utf8"),
  );
  for (const prologue of ["", '"use strict";\n']) {
    const realm = createContext();
    install.runInContext(realm);
    runInContext(prologue + [...harness, source].join("\n"), realm);
  }
}

const files = listFiles(folder, ".js");
const failed = files.filter((name) => {
  try {
    runTest(readFileSync(join(folder, name), "utf8"));
    return false;
  } catch (error) {
    console.log(`${name}: ${error.message}`);
    return true;
  }
});
console.log(`test262: ${files.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length || !files.length ? 1 : 0;
