// Espruino does not hoist: a variable is a global there until its `var` has run. A minifier relies on hoisting,
// and uglify-js moves a `var` below the first assignment. So no function has a `var`, or gives cause to add one.

import { indent, type Line, localsOf } from "./lines.js";

/** A function whose local variables are further parameters, for which no call has an argument. */
export const functionWithoutVar = (
  name: string,
  parameters: readonly string[],
  body: readonly Line[],
): string[] => [`function ${name}(${[...parameters, ...localsOf(body)].join(", ")}) {`, ...indent(body), "}"];

/**
 * A statement that does nothing but use some functions as values. A minifier merges a function into its only
 * caller, and makes a `var` of each parameter, unless the function has such another use.
 */
export const keepApart = (names: readonly string[]): string[] => [
  "// Espruino does not hoist, so locals are parameters, and a minifier must not inline these.",
  `Boolean(${names.join(", ")});`,
];
