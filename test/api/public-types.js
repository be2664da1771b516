// The built declarations of each entry, as an editor sees them.

import { ENTRY_FILES } from "../../scripts/api/modules.js";
import { requireTool } from "../../scripts/install.js";

const ts = requireTool("api-extractor")("typescript");

const files = [...ENTRY_FILES].map(([entry, file]) => [entry, file.replace(/\.js$/, ".d.ts")]);
const program = ts.createProgram(
  files.map(([, file]) => file),
  { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] },
);
const checker = program.getTypeChecker();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** By entry: the symbols that it exports. */
export const EXPORTS = new Map(
  files.map(([entry, file]) => [
    entry,
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(resolve),
  ]),
);

const isOurs = ({ flags, declarations }) =>
  !(flags & ts.SymbolFlags.TypeParameter) &&
  !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile());

/** The library's own types that a symbol's declarations name. */
export function typesNamedBy(symbol) {
  const names = [];
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) names.push(node.typeName);
    else if (ts.isExpressionWithTypeArguments(node)) names.push(node.expression);
    else if (ts.isImportTypeNode(node)) names.push(node.qualifier);
    ts.forEachChild(node, visit);
  };
  for (const declaration of symbol.declarations) visit(declaration);
  return names.map((name) => resolve(checker.getSymbolAtLocation(name))).filter(isOurs);
}

/** What hovering over a symbol shows, on one line. */
export const hoverOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");

/** The type that a symbol declares. An alias of an interface has that interface's. */
export const typeOf = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);

/** The keys of a type, with those that it inherits. */
export const keysOf = (symbol) => checker.getPropertiesOfType(typeOf(symbol));

export const isOptional = ({ flags }) => !!(flags & ts.SymbolFlags.Optional);
