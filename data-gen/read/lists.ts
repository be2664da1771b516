import type { ByStyle, ListPattern, LocaleData } from "../../src/locale/locale.js";
import type { Entry } from "./cldr.js";

/**
 * Conjunctions that change with the next item, which UTS 35 describes in prose alone:
 * https://www.unicode.org/reports/tr35/tr35-general.html#ListPatterns
 */
const CONJUNCTIONS: Record<string, { usual: string; changed: string; before: RegExp } | undefined> = {
  es: { usual: " y ", changed: " e ", before: /^(?:i|hi(?![ae]))/i },
  he: { usual: " ו", changed: " ו-", before: /^[^\u0591-\u05f4\ufb1d-\ufb4f]/ },
};

/** A separator that the next item changes. */
export class Conjunction {
  constructor(
    readonly usual: string,
    readonly changed: string,
    readonly before: RegExp,
  ) {}
}

/** A list pattern, with its separators as they are before they become code. */
type ListSource = readonly (string | Conjunction)[];

export type Lists = {
  [Type in keyof LocaleData["lists"]]: ByStyle<ListSource>;
};

function readList(list: Entry, language: string): ListSource {
  const between = (key: string) => list.at(key).match(/^\{0\}([^{}]*)\{1\}$/)[1] as string;
  const closing = (key: string) => {
    const [, separator = "", after] = list.at(key).match(/^\{0\}([^{}]*)\{1\}([^{}]*)$/);
    const rule = CONJUNCTIONS[language];
    return {
      separator:
        rule?.usual === separator ? new Conjunction(rule.usual, rule.changed, rule.before) : separator,
      after,
    };
  };
  const pair = closing("2");
  const end = closing("end");
  const after = pair.after || end.after ? [pair.after ?? "", end.after ?? ""] : [];
  return [pair.separator, between("start"), between("middle"), end.separator, ...after];
}

/** The unit and standard lists in each width. */
export function readLists(patterns: Entry, language: string): Lists {
  const read = (name: string) => readList(patterns.at(`listPattern-type-${name}`), language);
  const widths = (type: string) => ({
    long: read(type),
    short: read(`${type}-short`),
    narrow: read(`${type}-narrow`),
  });
  return { unit: widths("unit"), and: widths("standard") };
}

/** A list pattern as JSON, with `null` for a conjunction that changes. */
type StoredList = readonly (string | null)[];

export type StoredLists = {
  [Type in keyof Lists]: ByStyle<StoredList>;
};

/** The lists of a generated locale as JSON, which has `null` for a function in an array. */
export const toStoredLists = (lists: LocaleData["lists"]): StoredLists => JSON.parse(JSON.stringify(lists));

/** Stored lists, with each changing conjunction back in its place. */
export function withConjunctions(lists: StoredLists, language: string): Lists {
  const restore = (separator: string | null) => {
    if (typeof separator === "string") return separator;
    const rule = CONJUNCTIONS[language];
    if (!rule) throw new Error(`${language}: lists: expected a rule for its changing conjunction`);
    return new Conjunction(rule.usual, rule.changed, rule.before);
  };
  const widths = ({ long, short, narrow, compact }: ByStyle<StoredList>) => ({
    long: long.map(restore),
    short: short.map(restore),
    narrow: narrow.map(restore),
    ...(compact && { compact: compact.map(restore) }),
  });
  return { unit: widths(lists.unit), and: widths(lists.and) };
}

/** A conjunction that changes with the next word stays as it is before a number. */
export function withUsualConjunctions(lists: Lists): LocaleData["lists"] {
  const usual = (_key: string, value: ListPattern | { usual: string }) =>
    typeof value === "object" && "usual" in value ? value.usual : value;
  return JSON.parse(JSON.stringify(lists, usual));
}
