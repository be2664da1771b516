import { transformSync } from "@swc/core";

/** Lowers a script's syntax, JavaScript's or TypeScript's, to ES5, with any helpers inside it. */
export function lowerToEs5(script: string): string {
  return transformSync(script, {
    swcrc: false,
    isModule: false,
    jsc: { parser: { syntax: "typescript" } },
    // No ES5 engine has the symbols that a lowered `typeof` would look for.
    env: { targets: { ie: "9" }, exclude: ["transform-typeof-symbol"] },
  }).code;
}
