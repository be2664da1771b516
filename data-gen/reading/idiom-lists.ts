// From a language's idioms to the lists that its module of numbers in words carries.

import type { IdiomLists } from "../../src/spelled/idiom-lists.js";
import { unitNamed } from "../../src/units/unit.js";
import type { Idioms } from "./idioms.js";
import type { LanguageRecord } from "./record.js";
import { wordsIn } from "./records.js";
import { compact, toList, toUnitLists } from "./word-lists.js";
import type { Groups } from "./words.js";

/** The reader makes these words plain itself. */
const asWritten = (word: string): string => word.toLowerCase();

const listOf = (groups: Groups | undefined): string => toList(wordsIn(groups), asWritten);

function byValue(groups: Idioms["fixed"] = []): Record<string, string> {
  const values = new Set(groups.map(({ value }) => value));
  return Object.fromEntries(
    [...values].map((value) => [value, listOf(groups.filter((group) => group.value === value))]),
  );
}

export function idiomListsOf({ idioms = {}, halves = [] }: LanguageRecord = {}): IdiomLists {
  // A half may be part of one word with its number, as in `zweieinhalb`.
  const plus = [...(idioms.plus ?? []), ...[halves].flat().map((group) => ({ ...group, value: 0.5 }))];
  return compact({
    articles: listOf(idioms.articles),
    points: listOf(idioms.points),
    fractions: byValue(idioms.fractions),
    fixed: byValue(idioms.fixed),
    links: listOf(idioms.links),
    plus: byValue(plus),
    leading: byValue(idioms.leading),
    quarterHours: listOf(idioms.quarterHours),
    phrases: (idioms.phrases ?? []).map(
      (group) => [unitNamed(group.unit), group.value, listOf(group)] as const,
    ),
    notNumbers: listOf(idioms.notNumbers),
    takesAbbreviations: !!idioms.takesAbbreviations,
    singulars: toUnitLists(idioms.singulars, asWritten),
    roles: compact({
      prepositions: listOf(idioms.cues),
      rates: listOf(idioms.rates),
      vague: listOf(idioms.vague),
      doubtfulUnits: listOf(idioms.doubtfulUnits),
      homographs: listOf(idioms.homographs),
      beforeWordedTime: listOf(idioms.beforeTimeOfDay),
      afterWordedTime: listOf(idioms.afterTimeOfDay),
      pastOrTo: listOf(idioms.pastOrTo),
    }),
  });
}
