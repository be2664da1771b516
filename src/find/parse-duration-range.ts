import { cachedFormatter, NO_OPTIONS } from "../cache/cached-formatter.js";
import { cacheInTable } from "../cache/table.js";
import { MAX_TEXT_LENGTH } from "../check/limits.js";
import type { Locale } from "../locale/locale.js";
import { withChanges } from "../objects/with-changes.js";
import { fieldsIn } from "../parse/choose.js";
import { checkLength } from "../parse/errors.js";
import { type Fault, throwFault, unknownWordAt } from "../parse/faults.js";
import { chainAt } from "../parse/grammar.js";
import type { Numeral } from "../parse/numerals.js";
import { cutIntoPieces } from "../parse/pieces.js";
import { faultOfRest, readDuration } from "../parse/read-duration.js";
import { createParserCache } from "../parse/recent-settings.js";
import type { ParserOptions, ParserSettings } from "../parse/settings.js";
import { fieldsOfShape, shapeOf, unitsOfShape } from "../parse/shapes.js";
import type { Token } from "../parse/token.js";
import { UNIT_MILLISECONDS } from "../units/milliseconds.js";
import type { Unit } from "../units/unit.js";
import { rangeTokens } from "./range-tokens.js";
import { type DurationRange, type Ends, readRange, toEnds, toRange } from "./read-range.js";
import { readRangeSettings } from "./settings.js";

const READERS = /* @__PURE__ */ createParserCache(readRangeSettings);

/** A sign for "about" before the first number, which `humanizeRange` prints for equal ends, is as good as a blank. */
const dropAboutSign = (tokens: Token[]): Token[] => {
  let index = 0;
  while (tokens[index] && !tokens[index]?.numeral) index++;
  const sign = tokens[index - 1];
  const numeral = tokens[index];
  if (numeral && sign?.word.about)
    tokens.splice(
      index - 1,
      2,
      withChanges(numeral, {
        skipped: sign.skipped + sign.text.length + numeral.skipped,
        blanks: sign.blanks,
      }),
    );
  return tokens;
};

const readWhole = (tokens: readonly Token[], settings: ParserSettings): Ends | Fault => {
  const opening = (tokens[0] as Token).word;
  const hasOpening = !!(opening.from || opening.between);
  const chain = chainAt(tokens, hasOpening ? 1 : 0, settings);
  const { phrases } = chain;
  const rest = faultOfRest(tokens, chain);
  // An "and" may join the fields of the first end too, so after "between" the last one is tried first.
  let firstFault: Fault | undefined;
  let mayBeOne = true;
  for (let cut = phrases.length - 1; cut > 0; cut--) {
    const link = phrases[cut]?.link;
    if (!link || !(link.isRangeWord || (opening.between && link.word.and))) continue;
    // Burmese joins the fields of one duration with a dash.
    if (link.word.joiners && !hasOpening && mayBeOne) {
      mayBeOne = false;
      const one = readDuration(tokens, phrases, settings, rest);
      if (!one.reason) return toEnds(one, one);
    }
    const ends = readRange(tokens, phrases, cut, settings, rest);
    if (!ends.reason) return ends;
    firstFault ||= ends;
  }
  if (firstFault) return firstFault;
  const one = readDuration(tokens, phrases, settings, rest);
  // An opening needs a range.
  if (hasOpening && !one.reason) return unknownWordAt(tokens, 0);
  return toEnds(one, one);
};

/** By mean lengths. */
const lengthOf = (units: readonly Unit[], numerals: readonly Numeral[], first: number): number =>
  units.reduce<number>(
    (sum, unit, index) => sum + Number(numerals[first + index]?.value) * UNIT_MILLISECONDS[unit],
    0,
  );

/** The range of a text whose shape is known, unless it is at fault. */
const rangeOfShape = (ends: readonly Unit[][], numerals: readonly Numeral[]): DurationRange | undefined => {
  const first = ends[0] as Unit[];
  const second = ends[1] as Unit[];
  const from = fieldsOfShape(first, numerals, 0);
  const to = fieldsOfShape(second, numerals, first.length);
  return from && to && lengthOf(first, numerals, 0) <= lengthOf(second, numerals, first.length)
    ? { from, to }
    : undefined;
};

/**
 * Reads a whole text as a range, or as one duration with two equal ends. It throws as `DurationParser` does.
 * @example
 * parseDurationRange("10 à 15 min", fr); // { from: { minutes: 10 }, to: { minutes: 15 } }
 */
export const parseDurationRange = (
  text: string,
  locale: Locale,
  options: ParserOptions = NO_OPTIONS,
): DurationRange => {
  const settings = cachedFormatter(READERS, locale, options);
  checkLength(text, MAX_TEXT_LENGTH);
  const parser = settings.parser;
  const pieces = cutIntoPieces(text, parser);
  // Whether two numbers are neighbours depends on more than the shape, and `lengthOf` reads no clock.
  const endsInClock = pieces.numerals[pieces.numerals.length - 1]?.clockParts;
  const shape = settings.hasNeighbours || endsInClock ? "" : shapeOf(pieces);
  const known = parser.shapes.items[shape];
  const range = known && rangeOfShape(known, pieces.numerals);
  if (range) return range;

  const tokens = dropAboutSign(rangeTokens(pieces, settings));
  const ends = readWhole(tokens, parser);
  if (ends.reason) throwFault(ends, text, tokens, !!parser.numbers);
  const cut = fieldsIn(ends.from.reading).length;
  const from = shape && unitsOfShape(ends.from.reading, pieces.numerals.slice(0, cut));
  const to = from && unitsOfShape(ends.to.reading, pieces.numerals.slice(cut));
  if (from && to) cacheInTable(parser.shapes, shape, [from, to]);
  return toRange(ends);
};
