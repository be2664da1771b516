// Where the built files go. A built checkout has the layout of the package, so packing changes nothing.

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
  "find",
  "iso",
  "mini",
  "customize",
  "intl",
  "intl/relative",
];

/** The folders of generated/ with one public module for each tag. */
export const TAG_FOLDERS = ["locale", "durations", "cases", "spelled"];

/**
 * The code is in dist/. Each public path is also a real file or folder at the root, for resolvers
 * that do not read `exports`, such as Metro with that support turned off.
 */
export const BUILT_FOLDERS = [
  "dist",
  ...TAG_FOLDERS,
  "locales",
  ...ENTRIES.filter((name) => !name.includes("/")),
];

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
  const publicPath = path
    .replace(/^generated\/(locale|durations|cases|spelled)\//, "$1/")
    .replace(/^generated\/loaders\/|^src\/load\/(?=index)/, "locales/");
  return publicPath === path ? `dist/${path}` : publicPath;
}

/**
 * The path of an entry's single file, without an extension.
 * @param {string} entry Empty for the main one.
 */
export function reactNativePath(entry) {
  return `dist/react-native/${entry.replace("/", "-") || "index"}`;
}

/**
 * @param {string} path Relative to the repository.
 * @param {string} text
 */
export function writeBuilt(path, text) {
  mkdirSync(dirname(fromRoot(path)), { recursive: true });
  writeFileSync(fromRoot(path), text);
}
