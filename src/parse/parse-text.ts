import { cacheInTable } from "../cache/table.js";
import { MAX_TEXT_LENGTH } from "../check/limits.js";
import type { Unit } from "../units/unit.js";
import { checkLength } from "./errors.js";
import { throwFault } from "./faults.js";
import type { ParsedFields } from "./fields.js";
import { chainAt } from "./grammar.js";
import { cutIntoPieces } from "./pieces.js";
import { faultOfRest, readDuration } from "./read-duration.js";
import type { ParserSettings } from "./settings.js";
import { endsInClockPart, fieldsOfShape, shapeOf, unitsOfShape } from "./shapes.js";
import { tokenize } from "./tokenize.js";

/** Takes a text through every stage: pieces, tokens, phrases, readings, and the choice of one. */
export const parseText = (text: string, settings: ParserSettings): ParsedFields => {
  checkLength(text, MAX_TEXT_LENGTH);
  const pieces = cutIntoPieces(text, settings);
  const shape = shapeOf(pieces);
  const known = settings.shapes.items[shape];
  const fields = known && fieldsOfShape(known[0] as Unit[], pieces.numerals, 0);
  if (fields) return fields;

  const tokens = tokenize(pieces, settings);
  const chain = chainAt(tokens, 0, settings);
  const result = readDuration(tokens, chain.phrases, settings, faultOfRest(tokens, chain));
  if (result.reason) throwFault(result, text, tokens, !!settings.numbers);
  const units = shape && unitsOfShape(result.reading, pieces.numerals, endsInClockPart(pieces));
  if (units) cacheInTable(settings.shapes, shape, [units]);
  return result.fields;
};
