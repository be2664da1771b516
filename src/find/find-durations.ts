import { cachedFormatter, copyNamed, type Formatters, NO_OPTIONS } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import { checkLength } from "../parse/errors.js";
import type { Fault } from "../parse/faults.js";
import type { Phrase } from "../parse/phrase.js";
import { cutIntoPieces } from "../parse/pieces.js";
import { readDuration } from "../parse/read-duration.js";
import { unitsUsed } from "../parse/readings.js";
import { areSameParserOptions, copyParserOptions } from "../parse/recent-settings.js";
import { isSpaced, placesOf, type Token } from "../parse/token.js";
import { difference, union } from "../units/unit-set.js";
import { type Candidate, candidateAt, LEAST_MEASURE, type Search, toCandidate } from "./candidates.js";
import { isDoubtful } from "./doubts.js";
import { rangeTokens } from "./range-tokens.js";
import { BACKWARDS, type DurationRange, type Ends, readRange, toEnds, toRange } from "./read-range.js";
import { type FinderOptions, type FinderSettings, readFinderSettings } from "./settings.js";
import { startsLine } from "./token-traits.js";

/**
 * A duration or a range in a text.
 * @example
 * const found: FoundDuration[] = findDurations("Rest for 1 hour.", en);
 */
export interface FoundDuration extends DurationRange {
  /** Where it starts and how long it is, counted as `slice` does. */
  index: number;
  length: number;
}

const MAX_PROSE_LENGTH = 100_000;

const FINDERS: Formatters<Locale, FinderOptions, FinderSettings> = {
  make: readFinderSettings,
  copy: (options) => copyNamed(options, ["oneLetterUnits"], copyParserOptions(options)),
  areSame: (given, copy) => given.oneLetterUnits === copy.oneLetterUnits && areSameParserOptions(given, copy),
  cache: {},
};

const read = ({ phrases, cut }: Candidate, { tokens, settings }: Search): Ends | Fault => {
  if (cut) return readRange(tokens, phrases, cut, settings.parser);
  const one = readDuration(tokens, phrases, settings.parser);
  return toEnds(one, one);
};

/** What is left of a range that runs backwards: the first of two durations, or nothing of "350 - 25 minutes" but its second number. */
const withoutSecondEnd = (candidate: Candidate): Candidate | undefined => {
  const { phrases, cut } = candidate;
  const { meaning, value } = phrases[cut - 1] as Phrase;
  const link = phrases[cut]?.link as Token;
  if (meaning && phrases[cut]?.meaning) return toCandidate(phrases.slice(0, cut), 0);
  return Number(value) >= LEAST_MEASURE && link.word.dashes && isSpaced(link) ? undefined : candidate;
};

/**
 * Finds the durations and ranges in running text that are written with digits and units. It passes over
 * what is doubtful, and over all of what it cannot read whole. `units` defaults to days to seconds.
 * @example
 * findDurations("Bake 25-30 minutes.", en); // [{ index: 5, length: 13, from: { minutes: 25 }, to: { minutes: 30 } }]
 */
export const findDurations = (
  text: string,
  locale: Locale,
  options: FinderOptions = NO_OPTIONS,
): FoundDuration[] => {
  const settings = cachedFormatter(FINDERS, locale, options);
  checkLength(text, MAX_PROSE_LENGTH);
  const tokens = rangeTokens(cutIntoPieces(text, settings.parser), settings);
  const places = placesOf(tokens);
  const search: Search = { tokens, settings, lastEnd: 0, isInList: false };
  const results: FoundDuration[] = [];
  for (let index = 0, token = tokens[0]; token; token = tokens[++index]) {
    const word = token.word;
    if (!index || (token.blanks && token.blanks !== " " && startsLine(token)))
      search.isInList = !!word.dashes;
    if (!token.numeral && !word.before && !word.around && !word.alone) continue;

    const opening = index > search.lastEnd ? tokens[index - 1]?.word : undefined;
    let candidate = candidateAt(search, index, !!opening?.between);
    let ends = candidate && read(candidate, search);
    if (candidate && ends === BACKWARDS) {
      candidate = withoutSecondEnd(candidate);
      ends = candidate && read(candidate, search);
    }
    if (!candidate || !ends) continue;

    const { cut, end } = candidate;
    // A word with several meanings may have been read as one outside the units.
    const isRead =
      !ends.reason &&
      !difference(union(unitsUsed(ends.from.reading), unitsUsed(ends.to.reading)), settings.units);
    if (!ends.reason && isRead && !isDoubtful(candidate, search)) {
      const start = places[cut && (opening?.from || opening?.between) ? index - 1 : index] as number;
      const { from, to } = toRange(ends);
      results.push({
        index: start,
        length: (places[end - 1] as number) + (tokens[end - 1] as Token).text.length - start,
        from,
        to,
      });
      search.lastEnd = end;
    }
    index = end - 1;
  }
  return results;
};
