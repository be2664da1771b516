// A package has each public path as a real file or folder at its root, for resolvers that do not read
// `exports`, such as Metro with that support turned off. A checkout has them only while it is packed.

import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { ENTRIES, PUBLIC_FOLDERS, writeBuilt } from "./build/layout.js";
import { listFiles } from "./list-files.js";
import { fromRoot } from "./paths.js";

const ROOT_FOLDERS = [...PUBLIC_FOLDERS, ...ENTRIES.filter((name) => !name.includes("/"))];

/** The checkout's own package.json, while the packed one stands in its place. */
const SAVED_MANIFEST = fromRoot(".package.json");

/** @param {unknown} value */
const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** @param {string} index */
const entryManifest = (index) =>
  toJson({
    type: "module",
    main: `${index}.cjs`,
    module: `${index}.js`,
    types: `${index}.d.cts`,
    sideEffects: false,
  });

/** It has no `prepare`, which npm would ask its user to approve. */
function packedManifest() {
  const text = readFileSync(fromRoot("package.json"), "utf8");
  const manifest = JSON.parse(text.replace(new RegExp(`dist/(${PUBLIC_FOLDERS.join("|")})/`, "g"), "$1/"));
  delete manifest.scripts.prepare;
  manifest.files.push(...ROOT_FOLDERS, ...PUBLIC_FOLDERS.map((name) => `!dist/${name}`));
  return toJson(manifest);
}

/** By path: the files that a package has and a built checkout has not, or has otherwise. */
export function packedFiles() {
  const files = new Map();
  for (const folder of PUBLIC_FOLDERS) {
    for (const name of listFiles(fromRoot("dist", folder), "")) {
      const text = readFileSync(fromRoot("dist", folder, name), "utf8");
      files.set(`${folder}/${name}`, text.replace(/"\.\.\/(src|generated)\//g, '"../dist/$1/'));
    }
  }
  for (const name of ENTRIES) {
    files.set(`${name}/package.json`, entryManifest(posix.relative(name, `dist/src/${name}/index`)));
  }
  return files.set("locales/package.json", entryManifest("./index")).set("package.json", packedManifest());
}

export function addPackedLayout() {
  removePackedLayout();
  const files = packedFiles();
  writeFileSync(SAVED_MANIFEST, readFileSync(fromRoot("package.json")));
  for (const [path, text] of files) writeBuilt(path, text);
}

export function removePackedLayout() {
  if (!existsSync(SAVED_MANIFEST)) return;
  for (const name of ROOT_FOLDERS) rmSync(fromRoot(name), { recursive: true, force: true });
  renameSync(SAVED_MANIFEST, fromRoot("package.json"));
}
