// From a language's spell-outs to the few words that they are made of. They are met from the least, and each
// that does not read yet is cut in two at a number that does.

import type { CharacterAt } from "../../src/spelled/terms.js";
import { createWholeNumberReader, type NumberWords } from "../../src/spelled/whole-numbers.js";

export interface SpellOut {
  readonly value: number;
  readonly text: string;
}

type Joiners = "afterHundreds" | "afterTens" | "beforeTens" | "missingTens";

/** Spaces, hyphens and the invisible marks that CLDR puts between the parts of a word. */
const GAP = /^[\s\u00ad\u200b-]/;
const GAPS_AT_ENDS = /^[\s\u00ad\u200b-]+|[\s\u00ad\u200b-]+$/g;

export const tidy = (text: string): string =>
  text
    .replace(GAPS_AT_ENDS, "")
    .replace(/[\u00ad\u200b]/g, "")
    .toLowerCase();

/** The words that are known so far, and a reader of them. */
export class Vocabulary {
  words: NumberWords = { parts: {}, points: "", larger: "" };
  private read: ReturnType<typeof createWholeNumberReader> = () => [];

  constructor(readonly characterAt: CharacterAt) {}

  change(changes: Partial<NumberWords>): void {
    this.words = { ...this.words, ...changes };
    this.read = createWholeNumberReader(this.words, this.characterAt);
  }

  /** A word as the reader sees it. */
  private plain(word: string): string {
    return [...word.replace(/[ -]/g, "")].map((character) => this.characterAt(character, 0).plain).join("");
  }

  /** A list with more words, but for those that the reader cannot tell from one that it has. */
  extend(list: string | undefined, words: readonly string[]): string {
    const all = [...(list ?? "").split("|"), ...words.map(tidy)].filter(Boolean);
    const plain = all.map((word) => this.plain(word));
    return all.filter((_, index) => plain.indexOf(plain[index] as string) === index).join("|");
  }

  addPart(value: number, word: string, key: "parts" | "laterParts" = "parts"): void {
    this.change({ [key]: { ...this.words[key], [value]: this.extend(this.words[key]?.[value], [word]) } });
  }

  addJoiners(key: Joiners, words: readonly string[]): void {
    this.change({ [key]: this.extend(this.words[key], words) });
  }

  /** Every value that the whole of a text reads as. */
  valuesOf(text: string): number[] {
    const word = tidy(text);
    return this.read(word, 0)
      .filter(({ end }) => !this.plain(word.slice(end)))
      .map(({ item }) => item);
  }

  reads(text: string, value: number): boolean {
    return this.valuesOf(text).includes(value);
  }

  /** What is left of a text after the longest start that reads as a value. */
  after(text: string, value: number): string | undefined {
    const start = this.read(text, 0).findLast(({ item }) => item === value);
    return start && text.slice(start.end);
  }

  /** What is left of a text before the longest end that reads as a value. */
  before(text: string, value: number): string | undefined {
    for (let index = 1; index < text.length; index++)
      if (this.reads(text.slice(index), value)) return text.slice(0, index);
    return undefined;
  }
}

/** Learns from a text that has a larger part and then a smaller. It gives false if the text is no such thing. */
function learnSum(known: Vocabulary, text: string, larger: number, smaller: number): boolean {
  const joiners = larger < 100 ? "afterTens" : "afterHundreds";
  const start = known.before(text, smaller);
  const between = known.after(start ?? text, larger);
  if (start === undefined && between === undefined) return false;

  known.addJoiners(joiners, []);
  if (known.reads(text, larger + smaller)) return true;
  if (start === undefined || known.valuesOf(between ?? "").length) {
    // The smaller part has a form of its own here: `hai mươi lăm`, `一百一十`.
    known.addPart(smaller, known.after(text, larger) as string, "laterParts");
  } else if (between && GAP.test(between)) known.addJoiners(joiners, [between]);
  // The larger part has: `veintiuno`, `ciento uno`.
  else known.addPart(larger, start);
  return true;
}

/** Learns from a text like German `einundzwanzig`. */
function learnUnitFirst(known: Vocabulary, text: string, tens: number, unit: number): boolean {
  // Nepali has a word for each number, and some later ones look like this by chance.
  if (tens + unit > 21 && !known.words.beforeTens) return false;
  const joiner = tidy(known.after(known.before(text, tens) ?? "", unit) ?? "");
  if (joiner) known.addJoiners("beforeTens", [joiner]);
  return !!joiner;
}

/** Learns from a text like French `soixante-douze`. */
function learnTwenties(known: Vocabulary, text: string, value: number): boolean {
  const tens = value - (value % 20);
  if (value - tens < 10 || !known.reads(known.before(text, value - tens) ?? "", tens)) return false;
  known.change({ twenties: [...new Set(known.words.twenties).add(tens)] });
  return true;
}

function learnSpellOut(known: Vocabulary, { value, text }: SpellOut): void {
  const unit = value % 10;
  const rest = value % 100;
  if (value > 100 && rest) learnSum(known, text, value - rest, rest);
  else if (value > 20 && value < 100 && !learnTwenties(known, text, value) && unit) {
    const tens =
      known.words.twenties?.find((twenty) => value > twenty && value < twenty + 20) ?? value - unit;
    if (!learnUnitFirst(known, text, tens, unit)) learnSum(known, text, tens, value - tens);
  }
  if (!known.reads(text, value)) known.addPart(value, text);
}

/** Where nearly every number from 11 to 19 ends in its unit, they are sums too. French has only `dix-sept` to `dix-neuf`. */
function learnTeens(known: Vocabulary, teens: readonly SpellOut[]): void {
  const sums = teens.filter(({ value, text }) => known.before(text, value - 10) !== undefined);
  if (new Set(sums.map(({ value }) => value)).size < 8) return;
  known.change({ unitsFollowTen: true });
  for (const { value, text } of teens) if (!known.reads(text, value)) learnSum(known, text, 10, value - 10);
}

/** People leave the "one" out of "one hundred". */
function learnBareHundred(known: Vocabulary): void {
  for (const word of known.words.parts[100]?.split("|") ?? []) {
    const bare = known.after(word, 1);
    // Filipino `isáng daán` only starts like `isá`.
    if (bare && !tidy(bare).includes(" ")) known.addPart(100, bare);
  }
}

export function learn(known: Vocabulary, spellOuts: readonly SpellOut[]): void {
  const learnFrom = (least: number, most: number) => {
    for (const spellOut of spellOuts.filter(({ value }) => value >= least && value <= most))
      if (!known.reads(spellOut.text, spellOut.value)) learnSpellOut(known, spellOut);
  };
  learnFrom(0, 10);
  learnTeens(
    known,
    spellOuts.filter(({ value }) => value > 10 && value < 20),
  );
  learnFrom(11, 999);
  // In those languages a bare hundred is vague, or part of another word: `百分之五` is five per cent.
  if (!known.words.missingTens) learnBareHundred(known);
}
