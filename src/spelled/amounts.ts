// The amounts that words make:
//
//   amount = whole [ point digits | plus ] | leading whole | [ whole ] fraction [ link ] | fixed [ link ]

import { wordsIn } from "../parse/words.js";
import type { ByValue, IdiomLists } from "./idiom-lists.js";
import { addTerm, type CharacterAt, createTerms, type Found, type Terms, termsAt } from "./terms.js";
import { createWholeNumberReader, type NumberWords } from "./whole-numbers.js";

// Greek μιάμιση is one and a half, though it is also μια μιση. An article is a number only before a unit.
const IDIOM = 0;
const COMPOSED = 1;
export const ARTICLE = 2;
type Rank = typeof IDIOM | typeof COMPOSED | typeof ARTICLE;

export interface Amount {
  readonly value: number;
  readonly end: number;
  /** Of two amounts of one length, the lower rank wins. */
  readonly rank: Rank;
}

/** Gives everything of one kind that starts at a position. */
export type Finder<Item> = (text: string, start: number) => Found<Item>[];

/** A finder of words that each have a value. */
export const finderOf = (lists: ByValue = {}, characterAt: CharacterAt): Finder<number> => {
  const terms: Terms<number> = createTerms(characterAt);
  Object.keys(lists).forEach((value) => {
    wordsIn(lists[value]).forEach((word) => {
      addTerm(terms, word, +value);
    });
  });
  return (text, start) => termsAt(terms, text, start);
};

/** A finder of the words of one list. */
export const finderOfList = (list = "", characterAt: CharacterAt): Finder<number> =>
  finderOf({ 1: list }, characterAt);

export const last = <Item>(items: readonly Item[]): Item | undefined => items[items.length - 1];

/** Nobody says more digits of a duration than these. */
const MOST_DIGITS = 3;

/** Makes the finder of every amount that starts at a position, longest first. */
export const createAmountReader = (
  numbers: NumberWords,
  idioms: IdiomLists,
  characterAt: CharacterAt,
): ((text: string, start: number) => Amount[]) => {
  const wholesAt = createWholeNumberReader(numbers, characterAt);
  const articlesAt = finderOfList(idioms.articles, characterAt);
  const pointsAt = finderOfList(`${numbers.points}|${idioms.points || ""}`, characterAt);
  const linksAt = finderOfList(idioms.links, characterAt);
  const fractionsAt = finderOf(idioms.fractions, characterAt);
  const fixedAt = finderOf(idioms.fixed, characterAt);
  const plusAt = finderOf(idioms.plus, characterAt);
  const leadingAt = finderOf(idioms.leading, characterAt);

  return (text, start) => {
    const amounts: Amount[] = [];
    const add = (value: number, end: number, rank: Rank = IDIOM): void => {
      amounts.push({ value, end, rank });
    };
    const addWithLinks = (value: number, end: number, rank: Rank): void => {
      add(value, end, rank);
      linksAt(text, end).forEach((link) => {
        add(value, link.end, rank);
      });
    };
    /** "Three quarters" and "a half", but not "two half days". */
    const addFractions = (count: number, position: number): void => {
      fractionsAt(text, position).forEach(({ item, end }) => {
        if (count === 1 || (count === 3 && item < 0.5)) addWithLinks(count * item, end, COMPOSED);
      });
    };
    const addFixed = (position: number): void =>
      fixedAt(text, position).forEach(({ item, end }) => {
        addWithLinks(item, end, IDIOM);
      });
    /** Digit by digit, or after spaces as one number: "one point twenty-five". In Chinese, 三点十五 is a time of day. */
    const addDigits = (head: string, position: number, count: number): void => {
      wholesAt(text, position).forEach(({ item, end }) => {
        if (item < 10 || (!count && characterAt(text, position).kind === "blank")) add(+(head + item), end);
        if (item < 10 && count + 1 < MOST_DIGITS) addDigits(head + item, end, count + 1);
      });
    };
    const addWhole = ({ item, end }: Found<number>): void => {
      add(item, end);
      addFractions(item, end);
      plusAt(text, end).forEach((plus) => {
        add(item + plus.item, plus.end, COMPOSED);
      });
      pointsAt(text, end).forEach((point) => {
        addDigits(`${item}.`, point.end, 0);
      });
    };

    wholesAt(text, start).forEach(addWhole);
    addFractions(1, start);
    addFixed(start);
    articlesAt(text, start).forEach(({ end }) => {
      add(1, end, ARTICLE);
      addFractions(1, end);
      addFixed(end);
      wholesAt(text, end)
        .filter(({ item }) => item >= 100 && item < 200)
        .forEach(addWhole);
    });
    leadingAt(text, start).forEach((leading) => {
      wholesAt(text, leading.end).forEach(({ item, end }) => {
        // Before hundreds, it adds a half or a quarter of a hundred.
        if (item < 100) add(item + leading.item, end);
      });
    });
    return amounts.sort((a, b) => b.end - a.end || a.rank - b.rank);
  };
};
