// Joins a duration's items. Text is always built from its end: Espruino garbles what `+=` appends to
// ASCII, and a minifier makes `+=` of any statement that appends. Its `join` and `concat` garble too.

import type { ListPattern } from "../../locale/locale.js";
import { separatorAt, separatorText, textAfter } from "../../print/separators.js";
import { type Code, choose, concat, EMPTY, mentions } from "./code.js";
import { ADVICE } from "./limits.js";
import { type Line, local } from "./lines.js";
import type { Writer } from "./writer.js";

/** One language's list. */
export interface ListWording {
  readonly list: ListPattern;
  /** What the items start with that do not start with their number. */
  readonly starts: readonly string[];
}

/** A field or a clock. */
export interface Item {
  readonly text: Code;
  /** When it is shown, unless it always is. */
  readonly isShown: Code | undefined;
  /** When no item is shown before it. */
  readonly isFirst: Code;
  /** By language: texts that between them have each way in which it starts and ends. */
  readonly samples: readonly (readonly string[])[];
}

/** A text, and the statements that must come first. */
export interface Joined {
  readonly before: readonly Line[];
  readonly text: Code;
}

const separatorBefore = (next: string, list: ListPattern, index: number, last: number): string =>
  separatorText(separatorAt(list, index, last), next);

/** The starts that change the conjunction before them. Hebrew's has a hyphen before a digit, and none before a word. */
function readConjunction({ list, starts }: ListWording): string[] {
  const before = (next: string) => [1, 2].map((last) => separatorBefore(next, list, last, last)).join();
  const special = starts.filter((start) => before(start) !== before("0"));
  const isToldByLetter = starts.every(
    (start) => special.includes(start) || !special.some((other) => other[0] === start[0]),
  );
  if (!isToldByLetter || new Set(special.map(before)).size > 1)
    throw new RangeError(`This locale's conjunction depends on the word after it (${ADVICE})`);
  return special;
}

/** Checks each separator that a list of some items can have. */
function checkSeparators(writer: Writer, languages: readonly ListWording[], items: readonly Item[]): void {
  languages.forEach(({ list }, language) => {
    const separators = new Set<string>();
    for (let last = 1; last < items.length; last++)
      for (let index = 1; index <= last; index++) separators.add(separatorBefore("0", list, index, last));
    const samples = items.map((item) => item.samples[language] ?? []);
    for (const separator of separators) writer.checkSeparator(separator, samples, language);
  });
}

/** @param maxItems The most items that the format shows at once. */
export function listJoiner(writer: Writer, languages: readonly ListWording[], maxItems: number) {
  const value = (name: string, read: (list: ListPattern, language: number) => string) =>
    writer.value(
      name,
      "wording",
      languages.map(({ list }, language) => writer.afterNumber(read(list, language), language)),
    );
  const specials = maxItems > 1 ? languages.map(readConjunction) : [];
  const hasConjunction = writer.some(specials, (starts) => starts.length);

  const separator = (index: number, last: number, isWord: Code = "false"): Code => {
    const names = index === last ? ["separator", "lastSeparator"] : ["firstSeparator", "middleSeparator"];
    const name = names[index > 1 ? 1 : 0] as string;
    const usual = value(name, (list, language) =>
      writer.beforeNumber(separatorBefore("0", list, index, last), language),
    );
    if (isWord === "false") return usual;
    const beforeWord = value(`${name}OfWord`, (list, language) =>
      separatorBefore(specials[language]?.[0] ?? "0", list, index, last),
    );
    return choose(isWord, beforeWord, usual);
  };
  const ending = (last: number): Code =>
    value(last > 1 ? "afterList" : "afterPair", (list) => textAfter(list, last));

  /** What stands around the items after one, by how many those are and whether that one is the first. */
  const around = (): { between: Code; after: Code } => {
    const isWord = hasConjunction ? "isWord" : "false";
    const pair = { between: separator(1, 1, isWord), after: ending(1) };
    if (maxItems < 3) return pair;
    const opening = separator(1, 2);
    const early = maxItems > 3 ? choose("isFirst", opening, separator(2, 3)) : opening;
    return {
      between: choose("later > 1", early, choose("isFirst", pair.between, separator(2, 2, isWord))),
      after: choose("later > 1", EMPTY, choose("isFirst", pair.after, ending(2))),
    };
  };

  const wordTest = (): Line => {
    const codes = specials.map((starts, language) => [
      ...new Set(starts.map((start) => writer.held(start, language).charCodeAt(0))),
    ]);
    return local(
      "isWord",
      `${writer.value("wordStarts", "everything", codes)}.indexOf(text.charCodeAt(0)) >= 0`,
    );
  };

  /** The variable `text` with an item before it. */
  const prepend = (item: Item, hasLater: boolean): Code => {
    const { between, after } = around();
    if (after === EMPTY && !["later", "isFirst", "isWord"].some((name) => mentions([between], name))) {
      const rest = concat(between, "text");
      return concat(item.text, hasLater || between === EMPTY ? rest : `text && ${rest}`);
    }
    return writer.helper({
      name: "join",
      ...(mentions([between, after], "later") && {
        comments: ["Puts an item before a text of so many later ones."],
      }),
      parameters: ["item", "text", "later", "isFirst"],
      body: [
        "if (!text) return item;",
        ...(mentions([between], "isWord") ? [wordTest()] : []),
        `return ${concat("item", between, "text", after)};`,
      ],
    })({ item: item.text, later: "later++", isFirst: item.isFirst });
  };

  return (items: readonly Item[]): Joined => {
    const last = items.length - 1;
    const lastItem = items[last] as Item;
    if (!last) return { before: [], text: lastItem.text };
    checkSeparators(writer, languages, items);
    if (!hasConjunction && items.every(({ isShown }) => !isShown)) {
      const pieces = items.flatMap(({ text }, index) => (index ? [separator(index, last), text] : [text]));
      return { before: [], text: concat(...pieces, ending(last)) };
    }
    const statements = items.slice(0, last).map((item, index) => {
      const hasLater = items.slice(index + 1).some(({ isShown }) => !isShown);
      return `${item.isShown ? `if (${item.isShown}) ` : ""}text = ${prepend(item, hasLater)};`;
    });
    const before = [
      local("text", choose(lastItem.isShown ?? "true", lastItem.text, EMPTY)),
      ...(mentions(statements, "later") ? [local("later", lastItem.isShown ? "text ? 1 : 0" : "1")] : []),
      ...statements.reverse(),
    ];
    return { before, text: "text" };
  };
}
