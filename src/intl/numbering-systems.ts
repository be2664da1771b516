import { digitSets, rootSymbols } from "../../generated/supplemental/numbering-systems.js";
import type { LocaleData, NumberSymbols } from "../locale/locale.js";

/** A code point as text. ES5 lacks `String.fromCodePoint`, so one beyond 0xffff is split into surrogates here. */
const fromCodePoint = (code: number): string => {
  if (code < 0x10000) return String.fromCharCode(code);
  const offset = code - 0x10000;
  return String.fromCharCode(0xd800 + Math.floor(offset / 0x400), 0xdc00 + (offset % 0x400));
};

/** Ten consecutive code points. */
const digitsFrom = (zero: number): string[] => {
  const digits: string[] = [];
  for (let code = zero; code < zero + 10; code++) digits.push(fromCodePoint(code));
  return digits;
};

const merge = (layers: readonly (Partial<NumberSymbols> | undefined)[]): NumberSymbols => {
  const merged: Record<string, unknown> = {};
  layers.forEach((layer) => {
    for (const name in layer) merged[name] = layer[name as keyof NumberSymbols];
  });
  return merged as unknown as NumberSymbols;
};

/** A locale's symbols in any numeric numbering system; `undefined` for any other name. */
export const symbolsIn = (data: LocaleData, system: string | undefined): NumberSymbols | undefined => {
  const digitSet = system && digitSets[system];
  if (!digitSet) return undefined;
  const own = (name: string) => data.numbers.filter((symbols) => symbols.system === name)[0];
  // CLDR's inheritance: the locale's Latin symbols, unless the root or the locale has the system's own.
  return (
    own(system) ||
    merge([
      own("latn"),
      { system, digits: typeof digitSet === "number" ? digitsFrom(digitSet) : digitSet.split("") },
      rootSymbols[system],
      data.foreignSymbols?.filter(({ systems }) => systems.indexOf(system) >= 0)[0]?.symbols,
    ])
  );
};

/** The value of the `nu` key in a tag's Unicode extension, if it is a single subtag. */
export const numberingSystemOf = (extensions: string): string | undefined =>
  /-u(?:-\w\w+)*-nu-(\w{3,})(?!\w|-\w{3})/.exec(extensions.replace(/-x-.*/, ""))?.[1];
