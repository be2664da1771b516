import { expect, test } from "vitest";
import { SHORT_NAMES } from "../../scripts/build/private-names.js";
import { requireTool } from "../../scripts/install.js";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import { read } from "../docs/pages.js";
import { SOURCES } from "../support/sources.js";

const ts = requireTool("api-extractor")("typescript");

test("the build shortens private names, and no code looks one up by a string", () => {
  expect(read("durations/ru.js")).not.toContain("groupSizes");
  const names = Object.keys(SHORT_NAMES).join("|");
  const quoting = listFiles(fromRoot("dist/src"), ".js").filter((path) =>
    new RegExp(`["'\`](${names})["'\`]`).test(read(`dist/src/${path}`)),
  );
  expect(quoting).toEqual([]);
});

const program = ts.createProgram(
  SOURCES.map((path) => fromRoot(path)),
  { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] },
);
const checker = program.getTypeChecker();

/** The keys that a node may read with a computed key, or that it writes in a dictionary. */
function tableKeysAt(node) {
  // A key with a cast comes from the object's own list of keys.
  if (ts.isElementAccessExpression(node) && !ts.isAsExpression(node.argumentExpression)) {
    const key = checker.getTypeAtLocation(node.argumentExpression);
    return (key.isUnion() ? key.types : [key]).map(({ value }) => value);
  }
  const isDictionary =
    ts.isObjectLiteralExpression(node) &&
    checker.getContextualType(node)?.getNonNullableType().getStringIndexType();
  return isDictionary
    ? checker
        .getTypeAtLocation(node)
        .getProperties()
        .map(({ name }) => name)
    : [];
}

test("no key of a table is shortened, since a computed key would miss it", () => {
  const keys = new Set();
  const visit = (node) => {
    for (const name of tableKeysAt(node)) keys.add(name);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  expect([...keys]).toEqual(expect.arrayContaining(["latin", "order"]));
  expect([...keys].filter((name) => Object.hasOwn(SHORT_NAMES, name))).toEqual([]);
});
