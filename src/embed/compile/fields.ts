// Writes a count with its unit's words.

import type { UnitForms, UnitPattern } from "../../locale/locale.js";
import type { NumberWording } from "../../print/field.js";
import { type Code, concat, EMPTY, operand } from "./code.js";
import { fieldCount } from "./digits.js";
import { readForms } from "./forms.js";
import { local } from "./lines.js";
import { pluralRule } from "./plural-rule.js";
import type { Value, Writer } from "./writer.js";

/** One language's words for a format. */
export interface FieldWording extends NumberWording {
  readonly tag: string;
  /** By a name for each, such as `hours`: all that a format in this style could print. */
  readonly units: ReadonlyMap<string, UnitForms>;
}

export interface FieldOptions {
  /** The names of the units that this format prints. */
  readonly names: readonly string[];
  readonly isSigned: boolean;
  /** The fewest digits, if a field may be padded: a number, or the parameter `width`. */
  readonly width?: Code | undefined;
  /** Whether each unit has one call, which can then hold its words. */
  readonly printsUnitsOnce: boolean;
}

export interface Fields {
  /** Whether a sign must be handed to its field, since some field does not start with its number. */
  readonly takesSign: boolean;
  /** By language: what those fields start with. */
  readonly starts: readonly (readonly string[])[];
  /** A unit's patterns, by its name. */
  readonly wordsOf: (name: string) => Code;
  /** By language: a text of each of those patterns. */
  readonly samplesOf: (name: string) => readonly (readonly string[])[];
  readonly print: (args: { count: Code; unit: Code; sign?: Code; width?: Code }) => Code;
}

const isSuffix = (pattern: UnitPattern): boolean => pattern.length > 1 && !pattern[0];

/** The text after the number; or an array of those before and after it, or of a word that needs no number. */
const shortened = (pattern: UnitPattern): Value => (isSuffix(pattern) ? pattern[1] : pattern);

function aroundNumber(writer: Writer, pattern: UnitPattern, language: number): UnitPattern {
  const [before, after] = pattern;
  return after === undefined
    ? pattern
    : [writer.beforeNumber(before, language), writer.afterNumber(after, language)];
}

/** The statements that return the variable `pattern` with its `number`, for the kinds of pattern that there are. */
function fillPattern(has: { suffix: boolean; prefix: boolean; word: boolean }, sign: Code): string[] {
  const kinds = [
    { isNeeded: has.suffix, test: 'typeof pattern === "string"', text: concat(sign, "number", "pattern") },
    { isNeeded: has.word, test: "pattern.length < 2", text: "pattern[0]" },
    { isNeeded: has.prefix, test: "", text: concat("pattern[0]", sign, "number", "pattern[1]") },
  ].filter(({ isNeeded }) => isNeeded);
  return kinds.map(
    ({ test, text }, index) => `${index < kinds.length - 1 ? `if (${test}) ` : ""}return ${text};`,
  );
}

export function writeFields(
  writer: Writer,
  languages: readonly FieldWording[],
  { names, isSigned, width, printsUnitsOnce }: FieldOptions,
): Fields {
  const read = languages.map(({ data, units }) => {
    const printed = names.map((name) => units.get(name) as UnitForms);
    // Formats share a file's words, so there its forms must not depend on which units one of them prints.
    const forms = readForms(data, writer.hasFiles ? [...units.values()] : printed, isSigned);
    const byUnit = printed.map(forms.patternsOf);
    return { forms, byUnit, patterns: byUnit.flat() };
  });
  const isInflected = writer.some(read, ({ byUnit }) => byUnit.some((byForm) => byForm.length > 1));
  const hasAny = (test: (pattern: UnitPattern) => boolean) =>
    writer.some(read, ({ patterns }) => patterns.some(test));
  const has = {
    suffix: hasAny(isSuffix),
    prefix: hasAny((pattern) => pattern.length > 1 && !isSuffix(pattern)),
    word: hasAny((pattern) => pattern.length < 2),
  };
  const takesSign = isSigned && (has.prefix || has.word);

  // As arguments, words take the least memory on Espruino and the least time elsewhere.
  const parameters =
    writer.isAlone && printsUnitsOnce && isInflected && !has.prefix && !has.word && read[0]?.forms.names;

  const wordsOf = (name: string): Code => {
    const byLanguage = read.map(({ byUnit }, language) =>
      (byUnit[names.indexOf(name)] as UnitPattern[]).map((pattern) =>
        shortened(aroundNumber(writer, pattern, language)),
      ),
    );
    if (parameters)
      return byLanguage
        .flat()
        .map((word) => writer.value(name, "wording", [word]))
        .join(", ");
    return writer.value(
      name,
      "wording",
      byLanguage.map((byForm) => (isInflected ? byForm : byForm[0])),
    );
  };
  // Constants stand in the order in which they are first asked for.
  names.forEach(wordsOf);

  const count = fieldCount(
    writer,
    languages.map(({ symbols }) => symbols),
    width,
  );
  const rule =
    isInflected &&
    pluralRule(
      writer,
      read.map(({ forms }) => forms),
      languages.map(({ tag }) => tag),
      parameters || undefined,
    );
  const chosen = rule && (parameters ? operand(rule.form) : `unit[${rule.form}]`);
  const pattern = chosen || "unit";
  const isWord = `${has.suffix ? 'typeof pattern !== "string" && ' : ""}pattern.length < 2`;
  const ending =
    has.prefix || has.word
      ? [
          local("number", count.text),
          local("pattern", pattern),
          ...(takesSign && has.word ? [`if (sign && ${isWord}) pattern = unit[unit.length - 1];`] : []),
          ...fillPattern(has, takesSign ? "sign" : EMPTY),
        ]
      : [`return ${operand(count.text)} + ${pattern};`];
  const print = writer.helper({
    name: "field",
    parameters: ["count", "unit", "sign", "width"],
    ...(parameters && { spread: { unit: parameters } }),
    body: [...count.before, ...(rule ? rule.before : []), ...ending],
  });
  const starts = read.map(({ patterns }) => patterns.flatMap(([before]) => before || []));
  const samplesOf = (name: string) =>
    read.map(({ byUnit }) =>
      (byUnit[names.indexOf(name)] as UnitPattern[]).map((pattern) => pattern.join("0")),
    );
  return { takesSign, starts, wordsOf, samplesOf, print };
}
