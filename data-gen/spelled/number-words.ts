import type { CharacterAt } from "../../src/spelled/terms.js";
import type { NumberWords } from "../../src/spelled/whole-numbers.js";
import type { Idioms } from "../reading/idioms.js";
import { MISSING_TENS } from "./languages.js";
import { learn, type SpellOut, Vocabulary } from "./learn.js";
import { createSpeller, largerWordsOf, pointsOf, type Rules } from "./rules.js";

/** Each different text for the numbers from 0 to 999, from the least. */
function spellOutsOf(locales: readonly Rules[]): SpellOut[] {
  const spellers = locales.map((rules) => ({ names: rules.taken, spell: createSpeller(rules) }));
  return Array.from({ length: 1000 }, (_, value) => {
    const texts = spellers.flatMap(({ names, spell }) => names.map((name) => spell(value, name)));
    return [...new Set(texts)].map((text) => ({ value, text }));
  }).flat();
}

const UNITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Where 11 to 19 are the units with one ending, the ending takes their place. In Finnish it saves sixty words. */
function shortenTeens(known: Vocabulary): void {
  const { parts } = known.words;
  const formsOf = (value: number) => parts[value]?.split("|") ?? [];
  const teenEnding = formsOf(11)[0]?.slice(formsOf(1)[0]?.length);
  const isRegular = (unit: number) =>
    parts[unit + 10] ===
    formsOf(unit)
      .map((form) => form + teenEnding)
      .join("|");
  if (!teenEnding || !UNITS.every(isRegular)) return;
  const others = Object.entries(parts).filter(([value]) => !UNITS.includes(Number(value) - 10));
  known.change({ parts: Object.fromEntries(others), teenEnding });
}

const hasLetter = (word: string) => /\p{L}/u.test(word);

/** The words of CLDR's rules and of the language's record. It stops unless each reads back as its value alone. */
export function numberWordsOf(
  language: string,
  locales: readonly Rules[],
  idioms: Idioms | undefined,
  characterAt: CharacterAt,
): NumberWords {
  const known = new Vocabulary(characterAt);
  const spellOuts = spellOutsOf(locales);
  known.addJoiners("missingTens", MISSING_TENS[language] ?? []);
  learn(known, spellOuts);
  shortenTeens(known);

  const own = Object.entries(idioms?.wholeNumbers ?? {}).flatMap(([value, texts]) =>
    texts.map((text) => ({ value: Number(value), text })),
  );
  known.addJoiners("beforeTens", idioms?.unitsBeforeTens?.words ?? []);
  for (const { value, text } of own) known.addPart(value, text);

  for (const { value, text } of [...spellOuts, ...own]) {
    const values = known.valuesOf(text);
    if (values.length !== 1 || values[0] !== value)
      throw new Error(`spelled/${language}: expected "${text}" to read as ${value}, found [${values}]`);
  }

  const { afterHundreds = "", afterTens = "" } = known.words;
  const joiners = `${afterHundreds}|${afterTens}`.split("|");
  const isLarger = (word: string) =>
    hasLetter(word) && !joiners.includes(word) && !known.valuesOf(word).length;
  // Only `afterTens` says something by being empty.
  const lists = Object.entries(known.words).filter(([key, list]) => list || key === "afterTens");
  return {
    ...(Object.fromEntries(lists) as Omit<NumberWords, "points" | "larger">),
    // The middle dot of Japanese also stands for "or": `二・三日`.
    points: known.extend("", locales.flatMap(pointsOf).filter(hasLetter)),
    larger: known.extend("", locales.flatMap(largerWordsOf).filter(isLarger)),
  };
}
