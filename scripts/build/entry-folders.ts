import { posix } from "node:path";
import { ENTRIES, reactNativePath, writeBuilt } from "./layout.js";

function writeManifest(folder: string, index: string, reactNative?: string): void {
  const manifest = {
    type: "module",
    main: `${index}.cjs`,
    module: `${index}.js`,
    "react-native": reactNative && `${reactNative}.js`,
    types: `${index}.d.cts`,
    sideEffects: false,
  };
  writeBuilt(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Gives each entry a folder whose package.json leads to its code, for resolvers that do not read `exports`. */
export function writeEntryFolders(): void {
  for (const name of ENTRIES) {
    const from = (path: string) => posix.relative(name, path);
    writeManifest(name, from(`dist/src/${name}/index`), from(reactNativePath(name)));
  }
  writeManifest("locales", "./index");
}
