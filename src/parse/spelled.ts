// What the reader asks of a language's numbers in words. Their code and words come with the option's value.

import type { Character } from "./alphabet.js";
import type { Phrase } from "./phrase.js";
import type { Token, WordedNumbers } from "./token.js";
import type { Match, WordLists } from "./words.js";

/**
 * One language's numbers in words: the default export of `cldr-duration/spelled/<language>`.
 * @example
 * import { parseLocalizedDuration } from "cldr-duration";
 * import en from "cldr-duration/locale/en";
 * import spelled from "cldr-duration/spelled/en";
 * parseLocalizedDuration("two hours", en, { spelled }); // { hours: 2 }
 */
export interface Spelled {
  /** Private: its shape may change in any release. */
  readonly numbers: unknown;
}

/** What the reader lends to that code, which therefore carries no copy of it. */
export interface ReaderTools {
  readonly isProse: boolean;
  readonly characterAt: (text: string, position: number) => Character;
  readonly wordAt: (text: string, start: number) => Match;
}

export interface NumberReader extends WordedNumbers {
  /** Whether the finder is to pass over some phrases, of which the one at `cut` starts a range's second end. */
  readonly isDoubtful: (tokens: readonly Token[], phrases: readonly Phrase[], cut: number) => boolean;
}

/** What `Spelled.numbers` holds. */
export interface SpelledData {
  /** More words for the lexicon. */
  readonly listsFor: (isProse: boolean) => WordLists;
  readonly createReader: (tools: ReaderTools) => NumberReader;
}
