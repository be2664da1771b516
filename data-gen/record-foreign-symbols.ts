// CLDR's JSON packages give a locale's symbols only for its own numbering systems, but
// Intl.DurationFormat takes any. This reads the rest from the reference ICU: `npm run record`.

import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { ForeignSymbols, NumberSymbols } from "../src/locale/locale.js";
import { cldrTags, localeFile } from "./read/cldr.js";
import { RECORDED_FILE, type RecordedSymbols } from "./read/foreign-symbols.js";
import { DIGITS, readNumbers } from "./read/numbers.js";

type Symbols = Partial<NumberSymbols>;

/** The symbols that a duration can show; only the clock's where the decimal pattern is broken. */
function observe(tag: string, numberingSystem: string, minimumGrouping: number): Symbols {
  const parts = new Intl.NumberFormat(tag, { numberingSystem }).formatToParts(-1234567890.5);
  const clock = new Intl.DurationFormat(tag, { numberingSystem, style: "digital" }).formatToParts({
    hours: 1,
  });
  const textOf = (type: string) => parts.find((part) => part.type === type)?.value;
  const [last, others] = parts
    .filter((part) => part.type === "integer")
    .map((part) => [...part.value].length)
    .reverse();
  const [decimal, group] = [textOf("decimal"), textOf("group")];
  const time = clock.find((part) => !part.unit)?.value;
  if (!(decimal && group && time && last && others)) return time ? { time } : {};
  const sign = parts.slice(
    0,
    parts.findIndex((part) => part.type === "integer"),
  );
  const minusSign = sign.map((part) => part.value).join("");
  return { decimal, group, minusSign, time, groupSizes: [last, others, minimumGrouping] };
}

function differences(actual: Symbols, expected: Symbols): Symbols {
  return Object.fromEntries(
    Object.entries(actual).filter(
      ([key, value]) => !isDeepStrictEqual(value, expected[key as keyof Symbols]),
    ),
  );
}

// English sets no symbols for other systems, so what it shows for these two is the root's.
const root: RecordedSymbols["root"] = {};
for (const system of ["arab", "arabext"]) {
  const { groupSizes: _, ...symbols } = observe("en", system, 1);
  root[system] = symbols;
}

function departures(tag: string): ForeignSymbols[] {
  const own = readNumbers(localeFile(tag, "numbers"));
  const latin = own.find(({ system }) => system === "latn") as NumberSymbols;
  const bySymbols = new Map<string, string[]>();
  for (const system of DIGITS.keys()) {
    const expected = own.find((symbols) => symbols.system === system) ?? { ...latin, ...root[system] };
    const actual = observe(tag, system, latin.groupSizes[2]);
    const key = JSON.stringify(differences(actual, expected));
    if (key !== "{}") bySymbols.set(key, [...(bySymbols.get(key) ?? []), system]);
  }
  return [...bySymbols].map(([key, systems]) => ({ systems, symbols: JSON.parse(key) }));
}

const lines = cldrTags()
  .filter((tag) => new Intl.DurationFormat(tag).resolvedOptions().locale === tag)
  .map((tag) => [tag, departures(tag)] as const)
  .filter(([, found]) => found.length)
  .map(([tag, found]) => `    "${tag}": ${JSON.stringify(found)}`);

writeFileSync(
  RECORDED_FILE,
  `{\n  "root": ${JSON.stringify(root)},\n  "locales": {\n${lines.join(",\n")}\n  }\n}\n`,
);
