import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { transformSync } from "esbuild";
import { parseSync } from "rolldown/utils";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { cellsOf, read } from "../docs/pages.js";
import { LAYERS, layerOf, RUNTIME, SOURCES } from "../support/sources.js";

/** What a file imports, types included. */
function importsOf(path) {
  const { body } = parseSync(path, read(path)).program;
  return body
    .flatMap(({ source }) => source?.value ?? [])
    .map((target) =>
      target.startsWith(".") ? posix.join(path, "..", target).replace(/\.js$/, ".ts") : target,
    );
}

const IMPORTS = new Map(SOURCES.map((path) => [path, importsOf(path)]));

test("folders import only those before them, in the order that the docs give", () => {
  const upward = SOURCES.flatMap((path) =>
    IMPORTS.get(path)
      .filter((target) => target.startsWith("src/") && layerOf(target) > layerOf(path))
      .map((target) => `${path} → ${target}`),
  );
  expect(SOURCES.filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(upward).toEqual([]);
  const table = /^\| Folder \| Job \|\n(?:\|.*\n)+/m.exec(read("docs/contributing.md"))[0];
  const documented = cellsOf(table)
    .slice(1)
    .flatMap(([names]) => names.match(/\w+/g));
  expect(documented).toEqual(LAYERS.filter((name) => name !== "index.ts"));
});

test("no file leads back to itself, not even through a type", () => {
  const inCycle = SOURCES.filter((path) => {
    const reached = new Set(IMPORTS.get(path));
    for (const file of reached) for (const target of IMPORTS.get(file) ?? []) reached.add(target);
    return reached.has(path);
  });
  expect(inCycle).toEqual([]);
});

test("the runtime reaches no locale, package or Node API", () => {
  const reached = RUNTIME.flatMap((path) => IMPORTS.get(path));
  const supplemental = reached.filter((path) => path.startsWith("generated/supplemental/"));
  expect(supplemental).toContain("generated/supplemental/currencies.ts");
  const all = [...reached, ...supplemental.flatMap(importsOf)];
  expect(all.filter((path) => !/^(src|generated\/supplemental)\//.test(path))).toEqual([]);
});

test("bits are shifted only in the set's module and in the two hot loops", () => {
  const shifting = SOURCES.filter((path) => {
    const { code } = transformSync(readFileSync(fromRoot(path), "utf8"), { loader: "ts" });
    let shifts = false;
    full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), ({ operator = "" }) => {
      shifts ||= /<<|>>/.test(operator);
    });
    return shifts;
  });
  expect(shifting.sort()).toEqual([
    "src/duration/read-fields.ts",
    "src/humanize/round-whole.ts",
    "src/units/unit-set.ts",
  ]);
});
