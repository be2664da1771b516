import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles } from "../scripts/list-files.js";
import type { Files } from "./emit/code.js";

/** Replaces a folder's contents with the files. */
export function writeFolder(folder: string, files: Files): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The paths that are missing from a folder, differ in it, or should not be there. */
export function stalePaths(folder: string, files: Files): string[] {
  const present = existsSync(folder) ? [".ts", ".md"].flatMap((ending) => listFiles(folder, ending)) : [];
  return [...new Set([...files.keys(), ...present])].filter(
    (path) => !existsSync(join(folder, path)) || readFileSync(join(folder, path), "utf8") !== files.get(path),
  );
}
