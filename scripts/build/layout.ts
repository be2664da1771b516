// Where the built files go. Every public path is a real file or folder at the package's root, so
// that it also resolves where `exports` is not read, as in Metro with that support turned off.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { fromRoot } from "../paths.js";

/** The entries besides the main one; each is `src/<name>/index.ts`. */
export const ENTRIES = ["duration", "humanize", "number", "intl", "locales"];

/** The folders of generated/ with one public module for each tag. */
export const TAG_FOLDERS = ["locale", "cases"];

/** Everything that the build writes. */
export const OUTPUTS = ["dist", ...ENTRIES, ...TAG_FOLDERS];

export function tagsIn(folder: string): string[] {
  return readdirSync(fromRoot("generated", folder)).map((name) => name.replace(/\.ts$/, ""));
}

/** The built path of a source file, without an extension. */
export function builtPath(source: string): string {
  const path = relative(fromRoot(), source).replaceAll(sep, "/").replace(/\.ts$/, "");
  const isPublic = TAG_FOLDERS.some((folder) => path.startsWith(`generated/${folder}/`));
  return isPublic ? path.slice("generated/".length) : `dist/${path}`;
}

export function writeBuilt(path: string, text: string): void {
  mkdirSync(dirname(fromRoot(path)), { recursive: true });
  writeFileSync(fromRoot(path), text);
}

/** Writes the folders that lead a resolver without `exports` to each entry. */
export function writeEntryFolders(): void {
  for (const name of ENTRIES) {
    const index = `../dist/src/${name}/index`;
    const manifest = {
      main: `${index}.cjs`,
      module: `${index}.js`,
      types: `${index}.d.cts`,
      sideEffects: false,
    };
    writeBuilt(`${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
