// Where the built files go. The build writes dist/ alone; ../packed-layout.js adds the rest of a package.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { fromRoot } from "../paths.js";

/** The entries besides the main one and `locales`; each is `src/<name>/index.ts`. */
export const ENTRIES = [
  "duration",
  "humanize",
  "number",
  "match",
  "between",
  "relative",
  "range",
  "parse",
  "intl",
  "intl/relative",
];

/** The folders of generated/ with one public module for each tag. */
export const TAG_FOLDERS = ["locale", "cases"];

/** The folders of dist/ that a package has at its root. Nothing else in dist/ imports them by path. */
export const PUBLIC_FOLDERS = [...TAG_FOLDERS, "locales"];

/** @param {string} folder */
export function tagsIn(folder) {
  return readdirSync(fromRoot("generated", folder)).map((name) => name.replace(/\.ts$/, ""));
}

/**
 * The built path of a source file, without an extension.
 * @param {string} source
 */
export function builtPath(source) {
  const path = relative(fromRoot(), source).replaceAll(sep, "/").replace(/\.ts$/, "");
  return `dist/${path.replace(/^generated\/(locale|cases)\//, "$1/").replace(/^generated\/loaders\/|^src\/load\/(?=index)/, "locales/")}`;
}

/**
 * @param {string} path Relative to the repository.
 * @param {string} text
 */
export function writeBuilt(path, text) {
  mkdirSync(dirname(fromRoot(path)), { recursive: true });
  writeFileSync(fromRoot(path), text);
}
