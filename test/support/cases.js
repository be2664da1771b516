import { readFileSync } from "node:fs";

/** The objects of a JSON Lines file in test/fixtures. */
export function readCases(name) {
  const text = readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), "utf8");
  return text.trim().split("\n").map(JSON.parse);
}
