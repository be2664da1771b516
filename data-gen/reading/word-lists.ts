// From a language's record to the lists that the reader takes.

import type { Role, WordLists } from "../../src/parse/words.js";
import { FIELDS } from "../../src/units/unit.js";
import type { LanguageRecord, ParserWords, ProseWords } from "./record.js";
import { wordsIn } from "./records.js";

/** Gives a word as the reader sees it: in lower case, and without accents. */
export type Normalize = (word: string) => string;

const PARSER_ROLES = ["joiners", "halves", "likeM"] as const satisfies (Role & keyof ParserWords)[];
const PROSE_ROLES = [
  "to",
  "from",
  "between",
  "fillers",
  "labels",
  "beforeTimeOfDay",
  "afterTimeOfDay",
  "homographs",
  "parts",
  "leadingParts",
  "prepositions",
  "ordinals",
  "dateWords",
  "measures",
  "times",
  "neighbours",
  "dashes",
  "markup",
] as const satisfies (Role & keyof ProseWords)[];

export function toList(words: readonly string[], normalize: Normalize): string {
  const withBar = words.find((word) => /[|\d]/.test(word));
  if (withBar) throw new Error(`languages: the word "${withBar}" must have no bar and no digit`);
  return [...new Set(words.map(normalize))].join("|");
}

export function toUnitLists(byField: ParserWords["units"] = {}, normalize: Normalize): string[] {
  const lists = FIELDS.map((field) => toList(wordsIn(byField[field]), normalize));
  return lists.slice(0, lists.findLastIndex(Boolean) + 1);
}

/** Leaves out what is empty. */
export const compact = <Lists extends object>(lists: Lists): Lists =>
  Object.fromEntries(
    Object.entries(lists).filter(([, value]) => value === true || Object.keys(value ?? "").length),
  ) as Lists;

const rolesOf = (
  record: LanguageRecord,
  roles: readonly (Role & keyof LanguageRecord)[],
  normalize: Normalize,
) => compact(Object.fromEntries(roles.map((role) => [role, toList(wordsIn(record[role]), normalize)])));

export const parserListsOf = (record: LanguageRecord, normalize: Normalize): WordLists =>
  compact({
    latinUnits: toUnitLists(record.latinUnits, normalize),
    units: toUnitLists(record.units, normalize),
    duals: toUnitLists(record.duals, normalize),
    unitsAndHalf: toUnitLists(record.unitsAndHalf, normalize),
    endings: toList(wordsIn(record.endings), normalize),
    toOrUnit: toList(wordsIn(record.toOrUnit), (word) => word),
    roles: rolesOf(record, PARSER_ROLES, normalize),
  });

export const proseListsOf = (record: LanguageRecord, normalize: Normalize): WordLists =>
  compact({
    abbreviations: toUnitLists(record.abbreviations, normalize),
    leadingUnits: toUnitLists(record.leadingUnits, normalize),
    smallNumbers: toList(wordsIn(record.smallNumbers), (word) => word),
    fractionAfterHours: !!record.fractionAfterHours,
    hoursTellTime: !!record.hoursTellTime,
    roles: rolesOf(record, PROSE_ROLES, normalize),
  });
