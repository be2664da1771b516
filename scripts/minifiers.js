// What a watch's app is minified with, each with its default settings.

import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { requireTool } from "./install.js";

/** @type {import("node:vm").Context | undefined} */
let espruinoTools;

/** The steps of the "Esprima" setting of Espruino's tools, which keep these three scripts. */
function minifyForEspruino(/** @type {string} */ code) {
  if (!espruinoTools) {
    espruinoTools = createContext({});
    runInContext("var window = this;", espruinoTools);
    for (const name of ["esprima", "esmangle", "escodegen"]) {
      const path = requireTool("minifiers").resolve(`espruino/libs/esprima/${name}.js`);
      runInContext(readFileSync(path, "utf8"), espruinoTools);
    }
  }
  const { esprima, esmangle, escodegen } = espruinoTools;
  const tree = esmangle.optimize(esprima.parse(code), null, {
    destructive: true,
    directive: true,
    preserveCompletionValue: false,
    legacy: false,
    topLevelContext: false,
    inStrictCode: false,
  });
  const format = {
    renumber: true,
    hexadecimal: true,
    quotes: "auto",
    compact: true,
    parentheses: false,
    indent: { style: "" },
  };
  return escodegen.generate(esmangle.mangle(tree), { format });
}

/**
 * @param {string} code
 * @param {object} [options]
 * @returns {string}
 */
export function uglify(code, options) {
  const { code: minified, error } = requireTool("minifiers")("uglify-js").minify(code, options);
  if (error) throw error;
  return minified;
}

/** @type {Record<string, (code: string) => string>} */
export const MINIFIERS = {
  "no minifier": (code) => code,
  terser: (code) => requireTool("minifiers")("terser").minify_sync(code).code,
  "uglify-js": (code) => uglify(code),
  "Espruino's minifier": minifyForEspruino,
};
