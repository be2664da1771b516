import { readFileSync } from "node:fs";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { fromRoot } from "../paths.js";
import { writeBuilt } from "./layout.js";

/** Lowers a script's syntax to ES5, with any helpers inside it. */
export function lowerToEs5(script: string, minify: boolean): string {
  return transformSync(script, {
    swcrc: false,
    isModule: false,
    minify,
    jsc: { target: "es5", ...(minify && { minify: { compress: true, mangle: true } }) },
  }).code;
}

/** Writes what `cldr-duration bundle` wraps: the main and intl entries as the variable `api`. */
export async function writeEs5Runtime(): Promise<void> {
  const names = async (entry: string) => Object.keys(await import(`../../src/${entry}.js`)).join(", ");
  const [main, intl] = [await names("index"), await names("intl/index")];
  const contents = `
    import { ${main} } from "./dist/src/index.js";
    import { ${intl} } from "./dist/src/intl/index.js";
    api = { ${main}, ${intl} };`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fromRoot() },
    bundle: true,
    write: false,
    format: "esm",
  });
  // Inside a function, so that the minifier may rename everything, helpers too.
  const lowered = lowerToEs5(`"use strict";\n${outputFiles[0]?.text}`, false);
  const script = lowerToEs5(`var api; (function () {\n${lowered}\n})();`, true);
  const licences = ["LICENSE", "NOTICE"].map((name) => readFileSync(fromRoot(name), "utf8")).join("\n");
  writeBuilt("dist/es5/runtime.js", `/*!\n${licences}*/\n${script}\n`);
}
