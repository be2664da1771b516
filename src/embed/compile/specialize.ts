import type { Needs, Tables } from "./tables.js";

/** Source text, or a choice of it. */
export type Piece =
  string | { readonly need: keyof Needs; readonly yes: readonly Piece[]; readonly no: readonly Piece[] };

/** The declarations of template.ts in ES5, as the build cuts them. The last is the function itself. */
export type Template = readonly { readonly name: string; readonly pieces: readonly Piece[] }[];

function printValue(value: unknown): string {
  if (!Array.isArray(value)) return value instanceof RegExp ? String(value) : JSON.stringify(value);
  const items = value.map(printValue);
  return value.some(Array.isArray) ? `[\n  ${items.join(",\n  ")}\n]` : `[${items.join(", ")}]`;
}

/** The body of a function that returns the template's own, with only what these needs lead to. */
export function specialize(template: Template, needs: Needs, tables: Tables): string {
  const choose = (pieces: readonly Piece[]): string =>
    pieces
      .map((piece) => (typeof piece === "string" ? piece : choose(needs[piece.need] ? piece.yes : piece.no)))
      .join("");
  const declarations = [
    ...Object.entries(tables).map(([name, value]) => ({ name, text: `var ${name} = ${printValue(value)};` })),
    ...template.map(({ name, pieces }) => ({ name, text: choose(pieces).replace(/\n\s*\n/g, "\n") })),
  ];
  return declarations.reduceRight(
    (code, { name, text }) =>
      new RegExp(`\\b${name}\\b`).test(code)
        ? `${text}${text.endsWith("}") || code.startsWith("function") ? "\n\n" : "\n"}${code}`
        : code,
    `return ${template.at(-1)?.name};`,
  );
}
