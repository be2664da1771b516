// What the built package gives to `import` and `require`, by the paths that users write.

import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { TAG_FOLDERS } from "../build/layout.js";
import { fromRoot } from "../paths.js";

/** @import { Listing } from "./snapshot.js" */

/** @typedef {string | { [condition: string]: Target }} Target */

const require = createRequire(import.meta.url);
/** @type {{ name: string, exports: Record<string, Target>, bin: Record<string, string> }} */
const manifest = require(fromRoot("package.json"));

/** By the name that users import: each entry's ES module. */
export const ENTRY_FILES = new Map(
  Object.entries(manifest.exports).flatMap(([path, target]) =>
    typeof target === "object" && typeof target.import === "string" && !path.includes("*")
      ? [/** @type {const} */ ([manifest.name + path.slice(1), fromRoot(target.import)])]
      : [],
  ),
);

/**
 * @param {Target} target
 * @returns {string[]}
 */
function conditionsOf(target) {
  if (typeof target === "string") return [];
  return Object.entries(target).flatMap(([name, inner]) => [
    name,
    ...conditionsOf(inner).map((condition) => `${name} ${condition}`),
  ]);
}

/** The names that both `import` and `require` give. */
async function exportsOf(/** @type {string} */ specifier) {
  const required = require(specifier);
  return Object.keys(await import(specifier)).filter((name) => required[name] !== undefined);
}

export async function listEntries() {
  /** @type {Listing} */
  const listing = { bin: Object.keys(manifest.bin) };
  for (const [path, target] of Object.entries(manifest.exports))
    listing[`conditions of ${path}`] = conditionsOf(target);
  for (const specifier of ENTRY_FILES.keys()) listing[specifier] = await exportsOf(specifier);
  return listing;
}

/** The other exports of a locale are pieces that it shares with its relatives, and have no types. */
const LOCALE_EXPORTS = ["default", "relative"];

export async function listPaths() {
  /** @type {Listing} */
  const listing = {};
  for (const folder of TAG_FOLDERS) {
    for (const file of readdirSync(fromRoot(folder)).filter((name) => name.endsWith(".js"))) {
      const path = `${folder}/${file.replace(/\.js$/, "")}`;
      const names = await exportsOf(`${manifest.name}/${path}`);
      listing[path] = folder === "cases" ? names : names.filter((name) => LOCALE_EXPORTS.includes(name));
    }
  }
  return listing;
}
