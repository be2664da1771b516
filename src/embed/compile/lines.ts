// The lines of a function's body. Each carries the local variable that it introduces.

export type Line = string | { readonly text: string; readonly local: string };

export const textOf = (line: Line): string => (typeof line === "string" ? line : line.text);

/** The line that gives a local variable its first value. `Script` declares the variable, and no body has a `var`. */
export const local = (name: string, value: string): Line => ({ text: `${name} = ${value};`, local: name });

export const localsOf = (lines: readonly Line[]): string[] => [
  ...new Set(lines.flatMap((line) => (typeof line === "string" ? [] : line.local))),
];

const prefixed = (prefix: string, line: Line): Line =>
  typeof line === "string" ? prefix + line : { ...line, text: prefix + line.text };

/** Lines as indented text. */
export const indent = (lines: readonly Line[]): string[] =>
  lines.flatMap((line) => textOf(line).split("\n")).map((text) => text && `  ${text}`);

/** Statements that run on a condition. */
export const when = (condition: string, lines: readonly Line[]): Line[] =>
  lines.length > 1
    ? [`if (${condition}) {`, ...lines.map((line) => prefixed("  ", line)), "}"]
    : lines.map((line) => prefixed(`if (${condition}) `, line));
