import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { RUNTIME } from "../support/sources.js";

/** Once lowered, these need iterators or promises. */
const BANNED_SYNTAX = /^(ForOfStatement|SpreadElement|YieldExpression|AwaitExpression)$/;
/** Engines differ in the methods, and the library must not lean on the globals. */
const BANNED_NAMES = /^(toLocale\w+|localeCompare|toFixed|toPrecision|eval|Function|Intl|BigInt)$/;
const LATER_PATTERN = /\\[pP]\{|\(\?</;

/** What a module uses that ES5's types let through and an ES5 engine lacks. */
function findLaterFeatures(source) {
  const found = [];
  const { code } = transformSync(source, { loader: "ts" });
  full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    if (BANNED_SYNTAX.test(node.type)) found.push(node.type);
    if (node.async || node.generator || node.bigint) found.push(node.type);
    if (node.type === "Identifier" && BANNED_NAMES.test(node.name)) found.push(node.name);
    const member = node.type === "MemberExpression" && (node.property.name ?? node.property.value);
    if (member && member !== "Intl" && BANNED_NAMES.test(member)) found.push(member);
    if (node.regex && /[^gim]/.test(node.regex.flags)) found.push(node.raw);
    const text = node.regex?.pattern ?? node.value?.cooked ?? node.value;
    if (typeof text === "string" && LATER_PATTERN.test(text)) found.push(text);
  });
  return found;
}

test.each([
  "for (const item of items) use(item);",
  "use(...items);",
  "use([...\n(items)]);",
  "use(1n);",
  "use(/a/y);",
  "use(/(?<=a)b/);",
  "use(new RegExp(`\\\\p{L}`));",
  "use(value['toFixed'](1));",
  "use(new Intl.Collator());",
  "function* items() {}",
])("the check finds %s", (source) => {
  expect(findLaterFeatures(source)).toHaveLength(1);
});

test("the runtime uses nothing that an ES5 engine lacks", () => {
  const found = RUNTIME.flatMap((path) =>
    findLaterFeatures(readFileSync(fromRoot(path), "utf8")).map((feature) => `${path}: ${feature}`),
  );
  // This one use keeps the result only if it reads back as the same double.
  expect(found).toEqual(["src/decimal/double-text.ts: toPrecision"]);
});
