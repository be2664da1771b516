// Finding a language's number words and idioms in a text. Spaces and hyphens within them do not matter.

import type { Character } from "../parse/alphabet.js";

/** The reader's own view of a text, which it hands over so that these modules carry no copy of it. */
export type CharacterAt = (text: string, position: number) => Character;

/** Some terms by their plain letters, and every start of one. */
export interface Terms<Item> {
  readonly items: Record<string, Item[] | undefined>;
  readonly characterAt: CharacterAt;
}

export interface Found<Item> {
  readonly item: Item;
  readonly end: number;
}

/** A dot ends a sentence, and an empty line a paragraph, so neither is skipped. */
const MOST_SKIPPED = 2;

const isSkipped = ({ kind, plain }: Character): boolean =>
  kind === "ignored" || plain === "-" || (kind === "blank" && plain !== "." && plain !== "\t");

export const createTerms = <Item>(characterAt: CharacterAt): Terms<Item> => ({
  items: Object.create(null),
  characterAt,
});

export const addTerm = <Item>({ items, characterAt }: Terms<Item>, text: string, item: Item): void => {
  let key = "";
  for (let position = 0; position < text.length; ) {
    const character = characterAt(text, position);
    position += character.length;
    if (isSkipped(character)) continue;
    key += character.plain;
    items[key] ||= [];
  }
  items[key]?.push(item);
};

/** Every term that starts at a position, or after a space or hyphen there, shortest first. One may end within a word. */
export const termsAt = <Item>(
  { items, characterAt }: Terms<Item>,
  text: string,
  start: number,
): Found<Item>[] => {
  const found: Found<Item>[] = [];
  let key = "";
  let skipped = "";
  for (let end = start; end < text.length; ) {
    const character = characterAt(text, end);
    end += character.length;
    if (isSkipped(character)) {
      skipped += character.plain;
      if (skipped.length > MOST_SKIPPED || /\n\n|\r\r|- | -/.test(skipped)) break;
      continue;
    }
    skipped = "";
    key += character.plain;
    const known = items[key];
    if (!known) break;
    for (let index = 0; index < known.length; index++) found.push({ item: known[index] as Item, end });
  }
  return found;
};
