// Whether a person would take a unit's text for another unit.

import { type DurationField, FIELDS, type Unit } from "../../src/units/unit.js";

/**
 * The abbreviations that mean one unit to most readers, whatever a locale uses them for. A change here
 * changes what the compact style prints: German's months are "5 Mon." because "5 M" is among the minutes.
 */
const USUAL_ABBREVIATIONS: Record<DurationField, readonly string[]> = {
  years: ["y", "yr", "yrs"],
  months: ["mo", "mos", "mth", "mths"],
  weeks: ["w", "wk", "wks"],
  days: ["d"],
  hours: ["h", "hr", "hrs"],
  // The last three are the letter m in Cyrillic, Devanagari and Gujarati.
  minutes: ["m", "min", "mins", "м", "म", "મ"],
  // The last is the letter s in Cyrillic.
  seconds: ["s", "sec", "secs", "с"],
  milliseconds: ["ms", "msec", "msecs"],
  microseconds: ["μs", "us", "usec"],
  nanoseconds: ["ns", "nsec"],
};

/** A pattern's word, without what no reader heeds: Czech's "5 m." and German's "5 M" are both "m". */
export const bareWord = (pattern: string): string => pattern.replace(/\{0\}|[\s.]/g, "").toLowerCase();

/** The unit that a word is the usual abbreviation of, or -1. */
export const usualUnitOf = (word: string): number =>
  FIELDS.findIndex((field) => USUAL_ABBREVIATIONS[field].includes(word));

export function readsAsAnother(pattern: string, unit: Unit): boolean {
  const usual = usualUnitOf(bareWord(pattern));
  return usual >= 0 && usual !== unit;
}
