import { posix } from "node:path";
import { ENTRIES, writeBuilt } from "./layout.js";

function writeManifest(folder: string, index: string): void {
  const manifest = {
    type: "module",
    main: `${index}.cjs`,
    module: `${index}.js`,
    types: `${index}.d.cts`,
    sideEffects: false,
  };
  writeBuilt(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Gives each entry a folder whose package.json leads to its code, for resolvers that do not read `exports`. */
export function writeEntryFolders(): void {
  for (const name of ENTRIES) writeManifest(name, posix.relative(name, `dist/src/${name}/index`));
  writeManifest("locales", "./index");
}
