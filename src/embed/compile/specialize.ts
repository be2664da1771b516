import type { Needs } from "./tables.js";

/** Source text, or a choice of it. */
export type Piece =
  string | { readonly need: keyof Needs; readonly yes: readonly Piece[]; readonly no: readonly Piece[] };

/** The declarations of template.ts in ES5, as the build cuts them. */
export type Template = readonly { readonly name: string; readonly pieces: readonly Piece[] }[];

/**
 * The body of a function that returns one of the template's own, with only what that leads to under these needs.
 * @param constants By name: the source of a value.
 */
export function specialize(
  template: Template,
  entry: string,
  needs: Needs,
  constants: Record<string, string>,
): string {
  const choose = (pieces: readonly Piece[]): string =>
    pieces
      .map((piece) => (typeof piece === "string" ? piece : choose(needs[piece.need] ? piece.yes : piece.no)))
      .join("");

  const declarations = [
    ...Object.entries(constants).map(([name, value]) => ({ name, text: `var ${name} = ${value};` })),
    ...template.map(({ name, pieces }) => ({ name, text: choose(pieces).replace(/\n\s*\n/g, "\n") })),
  ];
  return declarations.reduceRight(
    (code, { name, text }) =>
      new RegExp(`\\b${name}\\b`).test(code)
        ? `${text}${text.endsWith("}") || code.startsWith("function") ? "\n\n" : "\n"}${code}`
        : code,
    `return ${entry};`,
  );
}
