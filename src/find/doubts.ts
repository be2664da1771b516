// What looks like a duration and may well be none. A wrong timer is worse than no timer.

import { DAYS, HOURS, MINUTES, SECONDS } from "../units/unit.js";
import { hasUnit, intersection, setOf } from "../units/unit-set.js";
import type { Candidate } from "./candidates.js";
import { lengthAt, type Prose } from "./prose.js";
import { LETTER } from "./settings.js";
import { type Field, type Stretch, UNSPACED } from "./stretches.js";

/** A letter alone is more often a measure, as in "200 г" and "5 m". Latin h and East Asia's characters are not. */
export const hasClearWord = ({ fields }: Stretch): boolean =>
  fields.length > 1 || /..|[h\u3040-\ud7ff]/.test((fields[0] as Field).word);

/** Before a number: the rest of a token, as in "A4" and "1-2-3". */
const TOKEN = /* @__PURE__ */ new RegExp(`(${LETTER}|[\\d_]|\\d[-/])$`);

/** The same without spaces: a date, a time of day, an ordinal or a fraction, as in 3月5日, 8点30分, 第3天 and 10分の1秒. */
const DATE = /(\d ?([月年時时点點월년시]|分[の之])|第) ?$/;

/** After hours: a part of one that is not read, as in "2 heures et quart" and "1 hour and 1/2 more". */
const PART_OF_HOUR = /^ ((and a|et|e u[mn]|y|un|trois) [cq]uart|(and|und|и) +[13]\/[24])/;

/** In East Asia, 3-40분 is most often from thirty to forty minutes. */
const SHARED_TENS = /^(1\D20|2\D30|3\D40|4\D50|5\D60)\D/;

/** @param before The text just before the candidate. */
export const isDoubtful = (
  prose: Prose,
  { first, second }: Candidate,
  start: number,
  end: number,
  before: string,
): boolean => {
  const { text, indexes, given, settings } = prose;
  const stretches = [first, second].filter(Boolean) as Stretch[];
  const { word, meanings } = (stretches[0] as Stretch).fields[0] as Field;
  const units = settings.parser.units || setOf([DAYS, HOURS, MINUTES, SECONDS]);
  const isOutside = stretches.some(({ fields }) =>
    fields.some((field) => !intersection(field.meanings, units)),
  );
  // French writes "3/4 minutes" for three or four.
  const mayBeRange = !hasUnit(meanings, HOURS) && /^\d\/\d/.test(given.slice(indexes[start], indexes[end]));
  if (isOutside || mayBeRange || !stretches.some(hasClearWord) || !/\d/.test(text.slice(start, end)))
    return true;
  if (UNSPACED.test(word)) return DATE.test(before) || (!first && SHARED_TENS.test(text.slice(start, end)));
  // The minutes of "an hour and 15 minutes" are not the whole of it.
  const isRest = hasUnit(meanings, MINUTES) && settings.hoursInWords.test(before);
  const isCutShort = hasUnit(meanings, HOURS) && lengthAt(prose, end, PART_OF_HOUR) > 0;
  return isRest || isCutShort || TOKEN.test(before) || /\d/.test(text.charAt(end));
};
