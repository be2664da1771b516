// Cuts src/embed/compile/template.ts at its tests of NEEDS, so that `compile` can specialize it without a parser.

import { readFileSync } from "node:fs";
import { type AnyNode, type Node, parse } from "acorn";
import { full } from "acorn-walk";
import type { Piece, Template } from "../../src/embed/compile/specialize.js";
import type { Needs } from "../../src/embed/compile/tables.js";
import { fromRoot } from "../paths.js";
import { lowerToEs5 } from "./es5.js";
import { writeBuilt } from "./layout.js";

interface Branch {
  readonly node: Node;
  readonly need: keyof Needs;
  readonly yes: AnyNode;
  readonly no: AnyNode | null | undefined;
}

function findBranches(root: Node, source: string): Branch[] {
  const branches: Branch[] = [];
  full(root, (node) => {
    if (node.type !== "IfStatement" && node.type !== "ConditionalExpression") return;
    const need = /^NEEDS\.(\w+)$/.exec(source.slice(node.test.start, node.test.end))?.[1] as
      | keyof Needs
      | undefined;
    if (need) branches.push({ node, need, yes: node.consequent, no: node.alternate });
  });
  return branches.sort((a, b) => a.node.start - b.node.start);
}

/** @param depth How many blocks around the text have lost their braces. */
function cut(
  source: string,
  branches: readonly Branch[],
  start: number,
  end: number,
  depth: number,
): Piece[] {
  const text = (to: number) => source.slice(start, to).replaceAll(`\n${"  ".repeat(depth)}`, "\n");
  const branch = branches.find(({ node }) => node.start >= start && node.end <= end);
  if (!branch) return [text(end)];
  const inside = (node: AnyNode | null | undefined): Piece[] => {
    if (!node) return [];
    const brace = node.type === "BlockStatement" ? 1 : 0;
    return cut(source, branches, node.start + brace, node.end - brace, depth + brace);
  };
  const { node, need, yes, no } = branch;
  return [
    text(node.start),
    { need, yes: inside(yes), no: inside(no) },
    ...cut(source, branches, node.end, end, depth),
  ];
}

export function writeTemplate(): void {
  const typed = readFileSync(fromRoot("src/embed/compile/template.ts"), "utf8")
    .replace(/^export /gm, "")
    .replace(/^import .*/m, "");
  const source = lowerToEs5(typed).replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
  const program = parse(source, { ecmaVersion: 5 });
  const branches = findBranches(program, source);
  const template: Template = program.body.map(({ start, end }) => ({
    name: /^\w+ (\w+)/.exec(source.slice(start))?.[1] ?? "",
    pieces: cut(source, branches, start, end, 0),
  }));
  writeBuilt("dist/es5/template.json", JSON.stringify(template));
}
