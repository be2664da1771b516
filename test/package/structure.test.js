import { readFileSync } from "node:fs";
import { buildSync, transformSync } from "esbuild";
import { expect, test } from "vitest";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";

/** Each folder of src/ may import only itself and those before it. Biome looks for cycles. */
const LAYERS = [
  "check",
  "cache",
  "decimal",
  "locale",
  "match",
  "number",
  "list",
  "duration",
  "humanize",
  "parse",
  "range",
  "calendar",
  "between",
  "relative",
  "intl",
  "index.ts",
  "load",
  "compile",
  "cli",
];

const sources = listFiles(fromRoot("src"), ".ts").map((path) => `src/${path}`);
const layerOf = (path) => LAYERS.indexOf(path.split("/")[1]);
const runtime = sources.filter((path) => layerOf(path) < LAYERS.indexOf("load"));

const inputsOf = (entryPoints) =>
  buildSync({
    entryPoints,
    absWorkingDir: fromRoot(),
    bundle: true,
    metafile: true,
    write: false,
    outdir: "unused",
    platform: "node",
    format: "esm",
  }).metafile.inputs;

test("folders import only those above them", () => {
  const inputs = inputsOf(sources);
  const upward = sources.flatMap((path) =>
    inputs[path].imports
      .filter((target) => target.path.startsWith("src/") && layerOf(target.path) > layerOf(path))
      .map((target) => `${path} → ${target.path}`),
  );
  expect(sources.filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});

test("outside the command line and `load`, src/ reaches no locale, package or Node API", () => {
  const reached = Object.entries(inputsOf(runtime)).flatMap(([path, { imports }]) => [
    path,
    ...imports.map((target) => target.path),
  ]);
  expect(reached).toContain("generated/supplemental/currencies.ts");
  expect(reached.filter((path) => !/^(src|generated\/supplemental)\//.test(path))).toEqual([]);
});

test("the runtime uses nothing that the types let through and an ES5 engine lacks", () => {
  // Engines differ in toPrecision; its one use keeps the result only if that reads back as the same double.
  const banned =
    /toLocale|localeCompare|toFixed|toPrecision(?!\(15\))|\beval\(|Function\(|\\p\{|\(\?<|new Intl|Intl\.\w+\(|\bof\b.*\)\s*\{$|\.\.\.\w/m;
  const code = (path) =>
    transformSync(readFileSync(fromRoot(path), "utf8"), { loader: "ts", legalComments: "none" }).code.replace(
      /"[^"\n]*"|`[^`]*`|\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm,
      '""',
    );
  expect(runtime.filter((path) => banned.test(code(path)))).toEqual([]);
});
