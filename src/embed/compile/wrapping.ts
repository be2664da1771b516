// Puts the functions and what they share into a script or a module.

import { keepApart } from "./hoisting.js";
import { indent } from "./lines.js";
import type { Script } from "./script.js";

export const COMPILED_FORMATS = ["script", "esm", "cjs", "dts"] as const;

export interface Wrapping {
  /** `dts` asks for the declarations of `esm`, in place of code. */
  readonly format: (typeof COMPILED_FORMATS)[number];
  /** Whether an ES module exports each function under its name, and not its only one as the default. */
  readonly exportsNames?: boolean | undefined;
  /** The command that made it, on one line that cannot end a page's script. */
  readonly command: string;
}

export interface PublicFunction {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: readonly string[];
}

export const madeBy = (command: string): string => `// Made by: ${command}`;

function definitionOf(
  { name, parameters, body }: PublicFunction,
  { format, exportsNames }: Wrapping,
): string[] {
  const list = `(${parameters.join(", ")})`;
  if (format === "esm")
    return [
      `export ${exportsNames ? `function ${name}` : "default function "}${list} {`,
      ...indent(body),
      "}",
    ];
  return [`${format === "cjs" ? "exports." : ""}${name} = function ${list} {`, ...indent(body), "};"];
}

export function wrap(script: Script, functions: readonly PublicFunction[], wrapping: Wrapping): string {
  const blocks = [
    ...script.earlyHelpers,
    script.constants.flatMap((constant) => constant.split("\n")),
    ...script.helpers,
    keepApart(script.mergeable),
    ...functions.map((definition) => definitionOf(definition, wrapping)),
  ].filter((block) => block.length);
  const lines = blocks.flatMap((block, index) => (index ? ["", ...block] : block));
  const names = functions.map(({ name }) => name).join(", ");
  // Espruino's minifier may drop a `var` that takes the result of a function like this, so they stand apart.
  const opening = [`var ${names};`, "(function () {"];
  return [
    madeBy(wrapping.command),
    "// Licences: MIT (cldr-duration); Unicode-3.0 (CLDR data, (c) Unicode, Inc.).",
    // A script must not leave its helpers among the globals. Espruino would keep every indent, so they get none.
    ...(wrapping.format === "script" ? [...opening, ...lines, "})();"] : ["", ...lines]),
    "",
  ].join("\n");
}
