// From a chain of phrases, cut in two, to a range.

import { withChanges } from "../objects/with-changes.js";
import { type Chosen, fieldsIn } from "../parse/choose.js";
import type { Fault } from "../parse/faults.js";
import type { ParsedFields } from "../parse/fields.js";
import type { Phrase } from "../parse/phrase.js";
import { readDuration } from "../parse/read-duration.js";
import type { ParserSettings } from "../parse/settings.js";
import type { Token } from "../parse/token.js";
import { meaningOf } from "../parse/words.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { only } from "../units/unit-set.js";

/**
 * The two ends of a range. They are equal where a text has one duration.
 * @example
 * const range: DurationRange = parseDurationRange("10-15 min", en);
 */
export interface DurationRange {
  from: ParsedFields;
  to: ParsedFields;
}

/** A range that has been read. */
export interface Ends {
  readonly reason?: undefined;
  readonly from: Chosen;
  readonly to: Chosen;
}

export const toRange = ({ from, to }: Ends): DurationRange => ({
  from: from.fields,
  to: from === to ? withChanges(from.fields, {}) : to.fields,
});

/** By mean lengths, which is all that a text without a date has. */
const lengthOf = ({ reading }: Chosen): number => {
  let length = 0;
  for (let field = reading; ; field = field.before) {
    length += +field.value * UNIT_MILLISECONDS[field.unit];
    if (!field.before) return field.phrase.negative ? -length : length;
  }
};

export const BACKWARDS: Fault = {
  reason: "range",
  predicate: "must go from zero or more to as much or more",
};

export const toEnds = (from: Chosen | Fault, to: Chosen | Fault): Ends | Fault => {
  // An unknown word at the end says more than the bare number at the start that it leaves ambiguous.
  if (to.reason === "syntax" && from.reason !== "syntax") return to;
  if (from.reason) return from;
  if (to.reason) return to;
  const length = lengthOf(from);
  return length < 0 || (from !== to && length > lengthOf(to)) ? BACKWARDS : { from, to };
};

/** Whether a phrase has a unit's word before its number, as Swahili's "dakika 5" has. */
export const hasLeadingUnit = (
  tokens: readonly Token[],
  { numeral, unitWord, first, end }: Phrase,
): boolean => !!numeral && !!unitWord && tokens[first] === unitWord && end > first + 1;

const withParts = (
  phrase: Phrase,
  link: Token | undefined,
  { unitWord, meaning }: Pick<Phrase, "unitWord" | "meaning">,
): Phrase => {
  const { first, end, negative, numeral, value } = phrase;
  return { first, end, link, negative, numeral, value, unitWord, meaning };
};

/**
 * The range whose second end starts with the phrase at `cut`.
 * @param rest The fault of whatever follows the phrases and belongs to them.
 */
export const readRange = (
  tokens: readonly Token[],
  phrases: readonly Phrase[],
  cut: number,
  settings: ParserSettings,
  rest?: Fault,
): Ends | Fault => {
  const left = phrases[cut - 1] as Phrase;
  const right = phrases[cut] as Phrase;
  const asTheyAre = (): Ends | Fault =>
    toEnds(
      readDuration(tokens, phrases.slice(0, cut), settings),
      readDuration(tokens, phrases.slice(cut), settings, rest),
    );
  const leads = hasLeadingUnit(tokens, left);
  if (!left.numeral || !right.numeral || (left.meaning && !leads) || hasLeadingUnit(tokens, right))
    return asTheyAre();

  // Where a number stands on both sides of the cut, each gets the words around the other: "1 hour 10-15 minutes".
  const sharingWords = (): Ends | Fault => {
    const head = phrases.slice(0, cut - 1);
    const second = withParts(right, left.link, right.meaning ? right : left);
    const to = readDuration(tokens, head.concat(second, phrases.slice(cut + 1)), settings, rest);
    // The first number counts what the second has turned out to, so that "1-1.5" has one unit.
    const field =
      !to.reason &&
      !leads &&
      left.value &&
      right.value &&
      fieldsIn(to.reading).filter(({ phrase }) => phrase === second)[0];
    const meaning = field ? meaningOf(only(field.unit)) : left.meaning || right.meaning;
    return toEnds(
      readDuration(
        tokens,
        head.concat(withParts(left, left.link, { unitWord: undefined, meaning })),
        settings,
      ),
      to,
    );
  };
  if (cut === 1 && !leads) return sharingWords();
  // "2 h 30 à 3 heures" has a whole first end, and so has Swahili's "saa 1 - 90 min".
  const likelier = cut > 1 || right.meaning ? asTheyAre : sharingWords;
  const first = likelier();
  const second = first.reason && (likelier === asTheyAre ? sharingWords() : asTheyAre());
  return second && !second.reason ? second : first;
};
