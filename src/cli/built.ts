import { readFileSync } from "node:fs";

/** Reads a JSON file by its path in the package. */
export function readOwnJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"));
}
