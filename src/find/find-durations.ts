import { cachedFormatter, NO_OPTIONS } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import { checkLength } from "../parse/errors.js";
import type { ParserOptions } from "../parse/settings.js";
import { isDigit } from "../parse/walk.js";
import { candidateAt } from "./candidates.js";
import { hasClearWord, isDoubtful } from "./doubts.js";
import { numeralAt, type Prose, REACH, readProse } from "./prose.js";
import { type DurationRange, readRange } from "./read-range.js";
import { FINDERS } from "./settings.js";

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

/** What the parser makes of a slice of the text, unless it refuses it. */
const readSlice = (
  { given, indexes, settings }: Prose,
  start: number,
  end: number,
): FoundDuration | undefined => {
  const index = indexes[start] as number;
  const slice = given.slice(index, indexes[end]);
  try {
    const { from, to } = readRange(slice, settings);
    // A word with several meanings may have been read as one outside the default units.
    const isOutside = !settings.parser.units && /years|months|weeks/.test(JSON.stringify([from, to]));
    return isOutside ? undefined : { index, length: slice.length, from, to };
  } catch {
    return undefined;
  }
};

/**
 * What starts at a position, if anything, and where the search goes on.
 * @param before The text just before it that is no part of an earlier result.
 */
const readAt = (
  prose: Prose,
  start: number,
  before: string,
): [end: number, found?: FoundDuration | undefined] => {
  const { settings } = prose;
  const opening = settings.endsInOpening.exec(before);
  const isBetween = opening?.[2];
  const { first, second } = candidateAt(
    prose,
    start,
    isBetween ? settings.startsWithAnd : settings.startsWithJoiner,
  );
  const end = (second || first)?.end;
  if (!end) return [start + (numeralAt(prose, start)?.text.length || 1)];
  if (isDoubtful(prose, { first, second }, start, end, before)) return [end];

  // ".5 hours" starts with its point.
  const ownStart = /(^|[\s(])\.$/.test(before) ? start - 1 : start;
  const whole =
    (opening && (second || isBetween) && readSlice(prose, start - (opening[1] as string).length, end)) ||
    readSlice(prose, ownStart, end);
  if (whole || !first || !second) return [end, whole];
  // Two durations that make no range are read one by one.
  return [first.end, hasClearWord(first) ? readSlice(prose, ownStart, first.end) : undefined];
};

/**
 * Finds the durations and ranges in running text that are written with digits and units. It passes over
 * what is doubtful. `units` defaults to days to seconds.
 * @example
 * findDurations("Bake 25-30 minutes.", en); // [{ index: 5, length: 13, from: { minutes: 25 }, to: { minutes: 30 } }]
 */
export const findDurations = (
  given: string,
  locale: Locale,
  options: ParserOptions = NO_OPTIONS,
): FoundDuration[] => {
  const settings = cachedFormatter(FINDERS, locale, options);
  checkLength(given, MAX_PROSE_LENGTH);
  const prose = readProse(given, settings);
  const { text } = prose;
  const results: FoundDuration[] = [];
  for (let position = 0, lastEnd = 0; position < text.length; ) {
    const character = text.charAt(position);
    if (!isDigit(character) && !settings.parser.vocabulary.next[character]) {
      position++;
      continue;
    }
    const [end, found] = readAt(prose, position, text.slice(Math.max(position - REACH, lastEnd), position));
    position = end;
    if (found) {
      results.push(found);
      lastEnd = end;
    }
  }
  return results;
};
