import { parse } from "acorn";
import { recursive } from "acorn-walk";

/** The names that a function or a script declares with `var`, outside its inner functions. */
function varsOf(body) {
  const names = new Set();
  recursive(body, undefined, {
    Function() {},
    VariableDeclarator: ({ id }) => names.add(id.name),
  });
  return names;
}

/**
 * The variables that a script may assign or read when their `var` has not run. Espruino does not hoist, so it
 * takes those for globals. A `var` in a branch or in a loop's body counts only to the end of that.
 */
export function usedBeforeVar(code) {
  const found = new Set();
  const checkScope = (body, parameters) => {
    const undeclared = varsOf(body);
    for (const { name } of parameters) undeclared.delete(name);
    const use = ({ name }, pending) => pending.has(name) && found.add(name);
    const branches = (pending, visit, ...nodes) => {
      for (const node of nodes) if (node) visit(node, new Set(pending));
    };
    recursive(body, undeclared, {
      Function: (node) => checkScope(node.body, node.params),
      Identifier: use,
      VariablePattern: use,
      VariableDeclarator({ id, init }, pending, visit) {
        // Espruino makes the variable before it works out the value.
        pending.delete(id.name);
        if (init) visit(init, pending);
      },
      IfStatement({ test, consequent, alternate }, pending, visit) {
        visit(test, pending);
        branches(pending, visit, consequent, alternate);
      },
      ForStatement({ init, test, body, update }, pending, visit) {
        if (init) visit(init, pending);
        branches(pending, visit, test, body, update);
      },
      WhileStatement: ({ test, body }, pending, visit) => branches(pending, visit, test, body),
    });
  };
  checkScope(parse(code, { ecmaVersion: "latest" }), []);
  return [...found];
}
