// Writes counts: their zeros, groups and digits. Only ASCII is ever cut, since Espruino garbles other text.

import type { NumberSymbols } from "../../locale/locale.js";
import { type Code, concat, EMPTY, mentions } from "./code.js";
import { type Line, local } from "./lines.js";
import type { Writer } from "./writer.js";

/** By language. */
export type Symbols = readonly NumberSymbols[];

const hasOwnDigits = (writer: Writer, symbols: Symbols) => writer.some(symbols, ({ digits }) => digits);

/** A text of ASCII digits, in the language's own. */
export function localized(writer: Writer, symbols: Symbols, ascii: Code): Code {
  if (!hasOwnDigits(writer, symbols)) return ascii;
  const digits = writer.value(
    "digits",
    "digits",
    symbols.map(({ digits }) => digits),
  );
  return writer.helper({
    name: "localize",
    parameters: ["ascii"],
    // Counting down also spares MicroQuickJS a fault: it loses its place when a loop reads a length again.
    body: [
      ...(writer.some(symbols, ({ digits }) => !digits) ? [`if (!${digits}) return ascii;`] : []),
      local("text", EMPTY),
      {
        local: "index",
        text: `for (index = ascii.length - 1; index >= 0; index--) text = ${digits}[+ascii[index]] + text;`,
      },
      "return text;",
    ],
  })({ ascii });
}

/** A count with no zeros or groups, for joining to a text. */
export const bareCount = (writer: Writer, symbols: Symbols, count: Code): Code =>
  hasOwnDigits(writer, symbols) ? localized(writer, symbols, `"" + ${count}`) : count;

/** A count in ASCII, with zeros before it. */
export function padded(writer: Writer, count: Code, width: Code): Code {
  if (width === "2") {
    const body = ['return (count < 10 ? "0" : "") + count;'];
    return writer.helper({ name: "twoDigits", parameters: ["count"], body })({ count });
  }
  return writer.helper({
    name: "pad",
    parameters: ["count", "width"],
    body: [
      local("ascii", '"" + count'),
      'while (ascii.length < width) ascii = "0" + ascii;',
      "return ascii;",
    ],
  })({ count, width });
}

function grouped(writer: Writer, symbols: Symbols, ascii: Code): Code {
  const value = (name: string, read: (symbols: NumberSymbols) => string | number) =>
    writer.value(name, "digits", symbols.map(read));
  const separator = value("thousands", ({ group }) => group);
  const last = value("groupSize", ({ groupSizes }) => groupSizes[0]);
  const others = value("largeGroupSize", ({ groupSizes }) => groupSizes[1]);
  const size = last === others ? last : "size";
  const [whole, lastGroup] = ["ascii", `ascii.slice(-${size})`].map((text) =>
    localized(writer, symbols, text),
  );
  const args = [
    `ascii.slice(0, -${size})`,
    ...(last === others ? [] : [others]),
    ...(mentions([separator, size, others, `${whole}`], "words") ? ["words"] : []),
  ];
  return writer.helper({
    name: "group",
    parameters: ["ascii", "size"],
    body: (name) => [
      `return ascii.length > ${size} ? ${concat(`${name}(${args.join(", ")})`, separator, `${lastGroup}`)} : ${whole};`,
    ],
  })({ ascii, size: last });
}

/**
 * The variable `count` as a field shows it, and the statements that must come first.
 * @param width The fewest digits, if a field may be padded.
 */
export function fieldCount(writer: Writer, symbols: Symbols, width?: Code): { before: Line[]; text: Code } {
  const lengths = symbols.map(({ groupSizes: [last, , minimum] }) => last + minimum);
  if (width) {
    const before = [local("ascii", padded(writer, "count", width))];
    const isShort = `ascii.length < ${writer.value("groupedLength", "digits", lengths)}`;
    return {
      before,
      text: `${isShort} ? ${localized(writer, symbols, "ascii")} : ${grouped(writer, symbols, "ascii")}`,
    };
  }
  const least = lengths.map((length) => 10 ** (length - 1));
  const isSmall = `count < ${writer.value("groupedFrom", "digits", least)}`;
  return {
    before: [],
    text: `${isSmall} ? ${bareCount(writer, symbols, "count")} : ${grouped(writer, symbols, '"" + count')}`,
  };
}
