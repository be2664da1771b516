// What is written must run on the engines of watches, and in little memory. Espruino keeps the source of each
// function, and spends memory on every name and array item, so a value is a literal wherever it can be.

import { writeDeclarations } from "./declarations.js";
import { writeDuration } from "./duration.js";
import type { Format, LanguageChoice } from "./job.js";
import { checkTable, lookUpTag, tableFile } from "./languages.js";
import { writeRelative } from "./relative.js";
import { Script } from "./script.js";
import { Table } from "./table.js";
import { type Wrapping, wrap } from "./wrapping.js";
import { Writer } from "./writer.js";

export interface Compiled {
  /** ES5 source, or its declarations, in ASCII. */
  readonly code: string;
  /** By each name of a language: the table that is left out of it, as JSON in ASCII. */
  readonly files: Readonly<Record<string, string>>;
}

/** The options that choose a table's words, and that the code does not show. */
function wordingOf({ options, font, grammaticalCase = "nominative" }: Format): unknown[] {
  const { style = "long", numberingSystem, list = "unit", lessThan } = options as Record<string, unknown>;
  return [style, numberingSystem, list, lessThan, font, grammaticalCase];
}

/** Writes a function for each format, which prints as `Humanizer` or `RelativeFormatter` does with its options. */
export function compile(formats: readonly Format[], choice: LanguageChoice, wrapping: Wrapping): Compiled {
  const script = new Script(formats.map(({ name }) => name));
  const table = new Table();
  const bodies = formats.map((format) => {
    // A function's name must not change the keys of its tables, unless that name is a format's.
    const named = wrapping.exportsNames ? format : { ...format, name: "other" };
    const writer = new Writer(named, formats, choice, script, table);
    const body = format.relative
      ? writeRelative(writer, format.locales, format.options)
      : writeDuration(writer, format.locales, format.options);
    return { body, comments: writer.comments };
  });

  const names = choice.names ?? (formats[0] as Format).locales.map(({ tag }) => [tag]);
  const stamp =
    choice.by === "table" && choice.digest(JSON.stringify([script.helpers, bodies, formats.map(wordingOf)]));
  const lookup = stamp
    ? checkTable(script, table, stamp)
    : choice.by === "tag" && lookUpTag(script, table, names);
  const functions = formats.map(({ name, relative }, index) => {
    const { body, comments } = bodies[index] as (typeof bodies)[number];
    const number = relative ? "difference" : "amount";
    // The work is a helper's, so that the public function has no parameters but its own.
    const printer = script.declare({ name: `${name}Text`, comments, parameters: [number], body }, name);
    const returnText = (...args: string[]) => `return ${printer.name}(${args.join(", ")});`;
    if (!lookup) return { name, parameters: [number], body: [returnText(number)] };
    const getsWords = !stamp && printer.parameters.includes("words");
    return {
      name,
      parameters: [number, stamp ? "words" : "language"],
      body: getsWords ? [returnText(number, lookup)] : [`${lookup};`, returnText(...printer.parameters)],
    };
  });
  const files = stamp
    ? names.flatMap((own, language) => own.map((name) => [name, tableFile(table, language, stamp)]))
    : [];
  const code =
    wrapping.format === "dts"
      ? writeDeclarations(formats, choice.by, names.flat(), wrapping)
      : wrap(script, functions, wrapping);
  return { code, files: Object.fromEntries(files) };
}
