import { minifySync } from "@swc/core";
import { type Node, parse, parseExpressionAt } from "acorn";
import { ancestor, full } from "acorn-walk";

/** One top-level variable or function. */
export interface Declaration {
  readonly name: string;
  /** Its value, as an expression. */
  readonly code: string;
  /** The names that it reads, in order. */
  readonly uses: readonly string[];
}

/** The declarations of an ES5 script that has nothing else, functions first. */
export function declarationsOf(script: string): Declaration[] {
  const describe = (name: string, value: Node): Declaration => {
    const uses: string[] = [];
    full(value, (node) => {
      if (node.type === "Identifier") uses.push(node.name);
    });
    return { name, code: script.slice(value.start, value.end), uses };
  };
  const { body } = parse(script, { ecmaVersion: 5 });
  const functions = body.filter((statement) => statement.type === "FunctionDeclaration");
  const variables = body.filter((statement) => statement.type === "VariableDeclaration");
  if (functions.length + variables.length < body.length) throw new Error("The library has a side effect");
  return [
    ...functions.map((node) => describe(node.id.name, node)),
    ...variables
      .flatMap(({ declarations }) => declarations)
      .map(({ id, init }) => {
        const name = script.slice(id.start, id.end);
        return init ? describe(name, init) : { name, code: "void 0", uses: [] };
      }),
  ];
}

/** The declarations that one leads to. No inner variable may have a top-level name, as esbuild sees to. */
export function reachedFrom(root: Declaration, all: readonly Declaration[]): Set<Declaration> {
  const byName = new Map(all.map((declaration) => [declaration.name, declaration]));
  const found = new Set([root]);
  for (const { uses } of found) {
    for (const name of uses) found.add(byName.get(name) ?? root);
  }
  return found;
}

/** Whether an earlier declaration reads this one, as a function may. */
export const isReadEarly = ({ name }: Declaration, index: number, all: readonly Declaration[]): boolean =>
  all.slice(0, index).some(({ uses }) => uses.includes(name));

/** The compressor may move a `var` past the variable's first use, which QML warns of. This declares those again, first. */
function declareFirst(expression: string): string {
  const tree = parseExpressionAt(expression, 0, { ecmaVersion: 5 });
  const early = new Map<Node, Set<string>>();
  ancestor(tree, {
    VariableDeclarator({ id, start }, _state, ancestors) {
      const body = ancestors.findLast((node) => node.type === "FunctionExpression")?.body;
      if (!body || id.type !== "Identifier") return;
      full(body, (node) => {
        if (node.type === "Identifier" && node.name === id.name && node.start < start)
          early.set(body, new Set(early.get(body)).add(id.name));
      });
    },
  });
  return [...early]
    .sort(([a], [b]) => b.start - a.start)
    .reduce(
      (code, [{ start }, names]) => `${code.slice(0, start + 1)}var ${[...names]};${code.slice(start + 1)}`,
      expression,
    );
}

/** The minifier gives an unused `catch` variable the name of a parameter, which MicroQuickJS refuses. */
const renameCatchVariables = (code: string): string =>
  code.replace(/catch\([\w$]+\)\{\}/g, "catch(ignored){}");

/**
 * A script's declarations, minified so that any of them can be left out: names are shortened over the
 * whole script, and then each is compressed alone. A short number is written where it is used, and
 * then has no code.
 */
export function minifyEach(script: string): Declaration[] {
  const short = declarationsOf(
    minifySync(script, { compress: false, mangle: { toplevel: true }, module: false }).code,
  );
  const numbers = short.filter(({ code }) => /^[\de]{1,4}$/.test(code) && /^\d/.test(code));
  const global_defs = Object.fromEntries(numbers.map(({ name, code }) => [name, Number(code)]));
  const compressed = short.map((declaration) => {
    const { name, code } = declaration;
    const minified = numbers.includes(declaration)
      ? `${name}=${code};`
      : minifySync(`${name}=${code}`, { compress: { global_defs }, mangle: true, module: false }).code;
    // The linked script is strict as a whole.
    return {
      ...declaration,
      code: renameCatchVariables(
        declareFirst(minified.slice(`${name}=`.length, -1).replace('"use strict";', "")),
      ),
    };
  });
  // The compressor leaves a name where it stands in the target of an assignment, as in `values[SECONDS] = 0`.
  const stillNamed = new Set(
    declarationsOf(`var ${compressed.map(({ name, code }) => `${name}=${code}`)};`).flatMap(
      ({ uses }) => uses,
    ),
  );
  return compressed.map((declaration) =>
    declaration.name in global_defs && !stillNamed.has(declaration.name)
      ? { ...declaration, code: "" }
      : declaration,
  );
}
