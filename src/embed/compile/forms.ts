// Sorts whole counts into forms: the counts of one form have the same pattern in every unit.

import type { LocaleData, UnitForms, UnitPattern } from "../../locale/locale.js";
import { patternFor } from "../../print/pattern.js";
import { ADVICE } from "./limits.js";

/** One language's forms, each known by its index. */
export interface Forms {
  /** By count, below 200. From 100 up, only the last two digits matter. */
  readonly byCount: readonly number[];
  /** That of whole millions. */
  readonly ofMillions: number;
  /** By form: the plural category of its greatest count. */
  readonly names: readonly string[];
  /** A unit's patterns, by form. */
  readonly patternsOf: (unit: UnitForms) => UnitPattern[];
}

const COUNTS = Array.from({ length: 200 }, (_, count) => count);
const MILLION = 1e6;

/** Cornish has a form of its own for some of these. */
const ROUND_COUNTS = [1e3, 2e4, 1e5];

/** @param isSigned Whether a count may have a sign. If a pattern has no number, the last form then has one. */
export function readForms({ plural }: LocaleData, units: readonly UnitForms[], isSigned: boolean): Forms {
  type Choice = (unit: UnitForms) => UnitPattern;
  const choiceFor = (count: number): Choice => {
    const category = plural(`${count}`);
    return (unit) => patternFor(unit, category, false, `${count}`);
  };
  const keyOf = (choice: Choice) => units.map((unit) => choice(unit).join("{0}")).join("\0");
  const keyByCount = new Map([...COUNTS, MILLION].map((count) => [count, keyOf(choiceFor(count))]));

  // The singular comes first, as a reader expects.
  const choices = new Map([...COUNTS.slice(1), 0, MILLION].map((count) => [keyByCount.get(count), count]));
  const byKey = new Map([...choices].map(([key, count]) => [key, choiceFor(count)]));
  if (isSigned && [...byKey.values()].some((choice) => units.some((unit) => choice(unit).length < 2))) {
    const other: Choice = (unit) => unit.other;
    byKey.delete(keyOf(other));
    byKey.set(keyOf(other), other);
  }
  if (ROUND_COUNTS.some((count) => keyOf(choiceFor(count)) !== keyByCount.get(100)))
    throw new RangeError(`A compiled function cannot give round thousands words of their own (${ADVICE})`);

  const keys = [...byKey.keys()];
  const formOf = (count: number) => keys.indexOf(keyByCount.get(count));
  return {
    byCount: COUNTS.map(formOf),
    names: keys.map((key) =>
      plural(`${COUNTS.findLast((count) => keyByCount.get(count) === key) ?? MILLION}`),
    ),
    ofMillions: formOf(MILLION),
    patternsOf: (unit) => [...byKey.values()].map((choice) => choice(unit)),
  };
}
