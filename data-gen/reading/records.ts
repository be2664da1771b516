import { readdirSync } from "node:fs";
import type { LanguageRecord } from "./record.js";
import type { Words } from "./words.js";

const FOLDER = new URL("../languages/", import.meta.url);

/** Every record of languages/, by the name of its file. */
export async function readRecords(): Promise<Map<string, LanguageRecord>> {
  const records = new Map<string, LanguageRecord>();
  for (const file of readdirSync(FOLDER).sort())
    records.set(file.replace(/\.ts$/, ""), (await import(new URL(file, FOLDER).href)).default);
  return records;
}

export const wordsIn = (groups: Words | readonly Words[] | undefined): string[] =>
  [groups ?? []].flat().flatMap(({ words }) => words);
