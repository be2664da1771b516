// Cuts a text at what joins a range, and has the parser read each end. Whatever is not part of an end is
// blanked out and not removed, so that an error's place is still that of the text.

import { aboutSigns } from "../../generated/supplemental/words.js";
import { withChanges } from "../objects/with-changes.js";
import { refuse } from "../parse/errors.js";
import type { ParsedFields } from "../parse/fields.js";
import { findNumerals, type Notation, notationOf } from "../parse/numerals.js";
import { parsePlain, toPlain } from "../parse/parse-text.js";
import { blankOut } from "../parse/tidy.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import { type DurationField, FIELDS } from "../units/unit.js";
import { blankMatches, reword } from "./reword.js";
import { type FinderSettings, LETTER } from "./settings.js";

/**
 * The two ends of a range. They are equal where a text has one duration.
 * @example
 * const range: DurationRange = parseDurationRange("10-15 min", en);
 */
export interface DurationRange {
  from: ParsedFields;
  to: ParsedFields;
}

/** By mean lengths, which is all that a text without a date has. */
const lengthOf = (fields: ParsedFields): number =>
  FIELDS.reduce((sum, name, unit) => sum + (fields[name] || 0) * (UNIT_MILLISECONDS[unit] as number), 0);

const withoutZeros = (fields: ParsedFields): ParsedFields => {
  // The first field stays, as the 0 of "0-5 minutes".
  (Object.keys(fields) as DurationField[]).slice(1).forEach((name) => {
    if (!fields[name]) delete fields[name];
  });
  return fields;
};

type Read = (plain: string) => ParsedFields;
/** One way to read a text. It throws if the parser refuses an end. */
type Reading = () => DurationRange;

/** Every way to read a text as a range that is cut between two places, most likely first. */
const readingsAt = (text: string, start: number, end: number, notation: Notation, read: Read): Reading[] => {
  const left = text.slice(0, start);
  const right = text.slice(end);
  const asTheyAre = () => ({ from: read(left), to: read(blankOut(text.slice(0, end)) + right) });
  const firstNumber = findNumerals(left, notation).pop()?.text ?? "0";
  const secondNumber = findNumerals(right, notation)[0]?.text ?? "0";
  const head = left.slice(0, -firstNumber.length);
  const tail = right.slice(secondNumber.length);
  if (head + firstNumber !== left || secondNumber + tail !== right) return [asTheyAre];

  // Where a number stands on both sides of the cut, each gets the words around the other: "1 hour 10-15 minutes".
  const sharingWords = () => ({
    from: withoutZeros(
      read(left + blankOut(text.slice(start, text.length - tail.length)) + tail.replace(/\d/g, "0")),
    ),
    to: read(head + blankOut(text.slice(head.length, end)) + right),
  });
  if (/\d/.test(head)) return [asTheyAre, sharingWords];
  return head.trim() ? [sharingWords, asTheyAre] : [sharingWords];
};

/** A unit's word may have a hyphen too, so more than one cut is tried. A duration has no more words than this. */
const MOST_READINGS = 24;

/** Every way to read a text as a range, most likely first. */
const rangeReadings = (
  whole: string,
  notation: Notation,
  settings: FinderSettings,
  read: Read,
): Reading[] => {
  const opening = new RegExp(`^${settings.opening}(?!${LETTER})`).exec(whole);
  const isBetween = opening?.[1];
  const text = opening ? whole.replace(opening[0], blankOut) : whole;
  const joiner = new RegExp(isBetween ? settings.betweenJoiner : settings.joiner);
  let readings: Reading[] = [];
  // A global pattern would lose its place on MuJS.
  for (
    let end = 0, cut = joiner.exec(text);
    cut && readings.length < MOST_READINGS;
    cut = joiner.exec(text.slice(end))
  ) {
    const start = end + cut.index;
    end = start + cut[0].length;
    if (!text.slice(0, start).trim() || end === text.length) continue;
    const more = readingsAt(text, start, end, notation, read);
    // An "and" may join the fields of the first end too, so after "between" the last one is tried first.
    readings = isBetween ? more.concat(readings) : readings.concat(more);
  }
  return readings;
};

export const readRange = (typed: string, settings: FinderSettings): DurationRange => {
  const { parser } = settings;
  const read: Read = (plain) => parsePlain(plain, typed, parser);
  const whole = blankMatches(reword(toPlain(typed, parser), settings), `^(\\D*?)(${aboutSigns})(?= ?\\d)`);
  const readings = rangeReadings(whole, notationOf(typed, parser.notations), settings, read);
  // It may be one duration. On njs 0.7, a function written in an array literal would turn every 0 into "0".
  readings.unshift(() => {
    const from = read(whole);
    return { from, to: withChanges(from, {}) };
  });

  const errors: unknown[] = [];
  for (let index = 0, reading = readings[0]; reading; reading = readings[++index]) {
    try {
      const range = reading();
      if (lengthOf(range.from) < 0 || lengthOf(range.from) > lengthOf(range.to))
        refuse("range", "must go from zero or more to as much or more", typed);
      return range;
    } catch (error) {
      errors.push(error);
    }
  }
  // Where the text looks like a range, that reading's fault is the one to name.
  throw errors[1] || errors[0];
};
