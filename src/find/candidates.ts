// Finds how far a duration or a range goes that starts at one place.

import { lengthAt, numeralAt, type Prose } from "./prose.js";
import { type Field, isSmaller, type Stretch, stretchAt } from "./stretches.js";

/** At least one of the two is there. A range whose first end is a bare number has only the second. */
export interface Candidate {
  readonly first: Stretch | undefined;
  readonly second: Stretch | undefined;
}

/** @param joiner Finds what joins the ends of a range here. */
export const candidateAt = (prose: Prose, start: number, joiner: RegExp): Candidate => {
  const secondStart = (end: number): number => {
    const length = lengthAt(prose, end, joiner);
    return length > 0 ? end + length : prose.text.length;
  };
  const secondAfterNumeral = (position: number): Stretch | undefined => {
    const numeral = numeralAt(prose, position);
    return numeral && stretchAt(prose, secondStart(position + numeral.text.length));
  };

  // "10-15 minutes"
  let second = secondAfterNumeral(start);
  const first = second ? undefined : stretchAt(prose, start);
  if (!first) return { first, second };

  // "45 min - 1 hr"
  const next = secondStart(first.end);
  second = stretchAt(prose, next);
  // "dakika 5-10", where the word comes first
  const bare = !second && !numeralAt(prose, start) && numeralAt(prose, next);
  if (bare) second = { fields: first.fields, end: next + bare.text.length, following: next };
  // "1 hour and 10 to 15 minutes"
  const ofLastField = !second && secondAfterNumeral(first.following);
  if (ofLastField && isSmaller(ofLastField.fields[0] as Field, first.fields[0] as Field))
    second = ofLastField;
  return { first, second };
};
