import { type LocaleData, type NumberSymbols, ROOT_SYMBOLS } from "../../src/locale/locale.js";
import { type Entry, supplemental } from "./cldr.js";

/** The ten digits of every numeric numbering system. */
export const DIGITS: ReadonlyMap<string, string[]> = new Map(
  supplemental("numberingSystems")
    .at("numberingSystems")
    .entries()
    .filter(([, system]) => system.at("_type").text() === "numeric")
    .map(([name, system]) => [name, [...system.at("_digits").match(/^.{10}$/u)[0]]]),
);

function readSymbols(numbers: Entry, system: string): NumberSymbols {
  const symbols = numbers.at(`symbols-numberSystem-${system}`);
  const digits = DIGITS.get(system) ?? symbols.fail("a numeric numbering system");
  const pattern = numbers.at(`decimalFormats-numberSystem-${system}`).at("standard");
  const [, others, last = ""] = pattern.match(/^#,(?:(#+),)?(#*0)\.#+$/);
  return {
    system,
    ...(system !== "latn" && { digits }),
    decimal: symbols.at("decimal").text(),
    group: symbols.at("group").text(),
    minusSign: symbols.at("minusSign").text(),
    plusSign: symbols.at("plusSign").text(),
    nan: symbols.at("nan").text(),
    infinity: symbols.at("infinity").text(),
    time: symbols.at("timeSeparator").text(),
    groupSizes: [last.length, (others ?? last).length, numbers.at("minimumGroupingDigits").count()],
  };
}

/** The symbols of the default, Latin and native numbering systems. */
export function readNumbers(numbers: Entry): LocaleData["numbers"] {
  const usual = numbers.at("defaultNumberingSystem").text();
  const others = new Set(["latn", numbers.at("otherNumberingSystems").at("native").text()]);
  others.delete(usual);
  return [readSymbols(numbers, usual), ...[...others].map((system) => readSymbols(numbers, system))];
}

/** Leaves out the symbols that the runtime knows by default. */
export function withoutRootSymbols(symbols: NumberSymbols): NumberSymbols {
  const kept = Object.entries(symbols).filter(
    ([name, text]) => text !== ROOT_SYMBOLS[name as keyof typeof ROOT_SYMBOLS],
  );
  return Object.fromEntries(kept) as NumberSymbols;
}
