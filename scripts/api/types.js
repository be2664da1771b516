// @ts-nocheck: the compiler's API is installed on demand, so its types are not at hand.

// Every place in the public types, with the members of the union that stands there. A report of
// declarations cannot tell a loss from an addition, or from a member that moved to a base type.

import { requireTool } from "../install.js";
import { fromRoot } from "../paths.js";
import { ENTRY_FILES } from "./modules.js";

const ts = requireTool("api-extractor")("typescript");

const GLOBALS = fromRoot("types/intl-global-5.d.cts");

const isPublic = ({ valueDeclaration }) =>
  !valueDeclaration || !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);

class TypeLister {
  listing = {};

  /** @param named The exported types that have methods. They are listed once, and named elsewhere. */
  constructor(program, named) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.named = named;
  }

  isBuiltIn({ symbol }) {
    const declaration = symbol?.declarations?.[0];
    const isNamed = declaration && ts.isInterfaceDeclaration(declaration);
    return isNamed && this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** @param outer The types that lead here, which ends a type that contains itself. */
  list(path, type, outer = []) {
    this.listing[path] ??= [];
    for (const member of type.isUnion() ? type.types : [type])
      this.listing[path].push(this.describe(path, member, outer));
  }

  /** Returns a word for one member of a union, and lists what is inside it. */
  describe(path, type, outer) {
    const { checker } = this;
    const inner = [...outer, type];
    if (type.isTypeParameter() && type.getConstraint()) {
      this.list(path, type.getConstraint(), outer);
      return "generic";
    }
    if (type.isIntersection()) {
      for (const part of type.types) this.list(path, part, outer);
      return "object";
    }
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
    if (outer.includes(type)) return "object";
    if (outer.length && this.named.has(type.symbol)) return type.symbol.name;
    if (this.isBuiltIn(type) || checker.isTupleType(type)) {
      const items = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
      for (const [index, item] of items.entries()) this.list(`${path}<${index}>`, item, inner);
      return type.symbol?.name ?? "tuple";
    }
    for (const signature of type.getCallSignatures()) this.listSignature(path, signature, inner);
    for (const signature of type.getConstructSignatures())
      this.listSignature(`${path}.new`, signature, inner);
    for (const index of checker.getIndexInfosOfType(type)) this.list(`${path}[key]`, index.type, inner);
    for (const property of checker.getPropertiesOfType(type).filter(isPublic)) {
      // The compiler's name for a symbol key ends in a number that changes from run to run.
      const name = property.name.replace(/^__(@\w+)@\d+$/, "$1");
      this.list(`${path}.${name}`, checker.getTypeOfSymbol(property), inner);
    }
    return type.getCallSignatures().length ? "function" : "object";
  }

  listSignature(path, signature, outer) {
    for (const [index, parameter] of signature.parameters.entries())
      this.list(`${path}(${index})`, this.checker.getTypeOfSymbol(parameter), outer);
    this.list(`${path}()`, signature.getReturnType(), outer);
  }

  listExport(name, symbol) {
    if (symbol.flags & ts.SymbolFlags.Value) this.list(name, this.checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Type)
      this.list(`type ${name}`, this.checker.getDeclaredTypeOfSymbol(symbol));
  }
}

/**
 * In a path, `(1)` is the second parameter, `()` the result, and `<0>` the first type argument.
 * @returns {Record<string, string[]>}
 */
export function listTypes() {
  const files = [...ENTRY_FILES].map(([entry, file]) => [entry, file.replace(/\.js$/, ".d.ts")]);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] };
  const program = ts.createProgram([...files.map(([, file]) => file), GLOBALS], options);
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (node) => checker.getExportsOfModule(checker.getSymbolAtLocation(node));

  const entries = files.map(([entry, file]) => [entry, exportsOf(program.getSourceFile(file))]);
  const hasMethods = ({ members }) =>
    [...(members?.values() ?? [])].some(({ flags }) => flags & ts.SymbolFlags.Method);
  const named = new Set(entries.flatMap(([, symbols]) => symbols.map(resolve)).filter(hasMethods));
  const lister = new TypeLister(program, named);

  const [[, mainExports]] = entries;
  const inMain = new Set(mainExports.map(resolve));
  for (const [entry, symbols] of entries) {
    lister.listing[`exports of ${entry}`] = symbols.map(({ name }) => name);
    for (const symbol of symbols) {
      // What the main entry exports too is listed there alone.
      if (symbols === mainExports) lister.listExport(symbol.name, resolve(symbol));
      else if (!inMain.has(resolve(symbol)))
        lister.listExport(`${entry.replace(/^[^/]+\//, "")}/${symbol.name}`, resolve(symbol));
    }
  }

  const [intl] = program.getSourceFile(GLOBALS).statements.find(ts.isModuleDeclaration).body.statements;
  lister.listing["globals in Intl"] = intl.body.statements.map((node) =>
    node.name ? `type ${node.name.text}` : node.declarationList.declarations[0].name.text,
  );
  return lister.listing;
}
