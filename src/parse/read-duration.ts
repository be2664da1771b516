// From a chain of phrases to one duration.

import { plainCharacters } from "./alphabet.js";
import { type Chosen, choose, hasCapitalM, isPlausible, toChosen, withMonthReadings } from "./choose.js";
import { type Fault, faultOfPhrase, unknownWordAt } from "./faults.js";
import type { Chain } from "./grammar.js";
import type { Phrase } from "./phrase.js";
import { type Reading, readingsOf } from "./readings.js";
import type { ParserSettings } from "./settings.js";
import type { Token } from "./token.js";

/** How Python writes a negative timedelta: only the days are negative. `Intl.DurationFormat` writes the same text. */
const PYTHON_NEGATIVE = /^-\d+ days?, ([01]?\d|2[0-3]):\d\d:\d\d(\.\d+)?$/;

const faultOfPythonForm = (
  reading: Reading,
  tokens: readonly Token[],
  { alphabet }: ParserSettings,
): Fault | undefined => {
  const text = tokens.map((token) => token.blanks + token.text).join("");
  if (!PYTHON_NEGATIVE.test(plainCharacters(text, alphabet).join("").trim())) return undefined;
  const allNegative = toChosen(reading, "descending");
  const asInPython = toChosen(reading, "descending", false);
  if (allNegative.reason || asInPython.reason) return undefined;
  const { days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } = allNegative.fields;
  if (!days || !(hours || minutes || seconds || milliseconds || microseconds || nanoseconds))
    return undefined;
  asInPython.fields.days = days;
  return {
    reason: "ambiguous",
    predicate:
      "may be Python's, where only the days are negative, so drop the comma or read it as the python format",
    readings: [asInPython.fields, allNegative.fields],
  };
};

/**
 * The duration that some phrases make. Units out of order count only where no reading in order is plausible.
 * @param rest The fault of whatever follows the phrases and belongs to them.
 */
export const readDuration = (
  tokens: readonly Token[],
  phrases: readonly Phrase[],
  settings: ParserSettings,
  rest?: Fault,
): Chosen | Fault => {
  const inOrder = readingsOf(phrases, !rest, "descending", settings);
  const isRead = inOrder.count === phrases.length;
  if (isRead && rest) return rest;
  const readings = isRead ? inOrder.readings : [];
  const first = readings[0];
  const pythonFault = first && phrases[0]?.negative && faultOfPythonForm(first, tokens, settings);
  if (pythonFault) return pythonFault;
  for (let index = 0, reading = first; reading; reading = readings[++index]) {
    if (isPlausible(reading, settings))
      return readings.length > 1 ? choose(readings, "descending", settings) : toChosen(reading, "descending");
  }

  const anyOrder = readingsOf(phrases, !rest, "any", settings);
  if (anyOrder.count === phrases.length) {
    if (rest) return rest;
    // A capital M may well be months, so it is not taken for minutes.
    const unordered = anyOrder.readings.filter((reading) => !hasCapitalM(reading));
    if (unordered.length) return choose(withMonthReadings(unordered), "any", settings);
  }
  if (first) return choose(readings, "descending", settings);
  const furthest = inOrder.count > anyOrder.count || anyOrder.count === phrases.length ? inOrder : anyOrder;
  return faultOfPhrase(
    tokens,
    phrases[furthest.count] as Phrase,
    furthest.readings[furthest.readings.length - 1],
  );
};

/** What is wrong with the tokens that a chain leaves of a whole text, if it leaves any. */
export const faultOfRest = (tokens: readonly Token[], chain: Chain): Fault | undefined => {
  const phrases = chain.phrases;
  const stop = chain.stop;
  const last = phrases[phrases.length - 1];
  const end = tokens.length - 1;
  if (!last) {
    // A sign that stands first is no part of an unknown word.
    const key = tokens[stop]?.word.key;
    return unknownWordAt(tokens, key === "-" || key === "+" ? stop + 1 : stop, stop);
  }
  if ((tokens[0] as Token).blanks.indexOf(".") >= 0) return unknownWordAt(tokens, 0);
  if (last.end === end) return undefined;
  return unknownWordAt(tokens, stop < end && tokens[last.end]?.word.joiners ? stop : last.end);
};
