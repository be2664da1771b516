import { readdirSync } from "node:fs";
import { sep } from "node:path";

/**
 * The files at any depth of a folder whose names end so, relative to it and with forward slashes.
 * @param {string} folder
 * @param {string} ending
 */
export function listFiles(folder, ending) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .map((path) => path.replaceAll(sep, "/"));
}
