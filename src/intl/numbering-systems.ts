import { digitSets, rootSymbols } from "../../generated/supplemental/numbering-systems.js";
import type { LocaleData, NumberSymbols } from "../locale/locale.js";

/** Ten consecutive code points, written without `String.fromCodePoint`, which ES5 lacks. */
function digitsFrom(zero: number): string[] {
  const digits: string[] = [];
  for (let code = zero; code < zero + 10; code++) {
    digits.push(
      code > 0xffff
        ? String.fromCharCode(0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff))
        : String.fromCharCode(code),
    );
  }
  return digits;
}

/** A locale's symbols in any numeric numbering system; `undefined` for any other name. */
export function symbolsIn(data: LocaleData, system: string | undefined): NumberSymbols | undefined {
  const own = (name: string) => data.numbers.filter((symbols) => symbols.system === name)[0];
  const digitSet = system && digitSets[system];
  if (!digitSet) return undefined;
  // CLDR's inheritance: the locale's Latin symbols, unless the root or the locale has the system's own.
  const layers: Partial<NumberSymbols>[] = [
    own("latn") as NumberSymbols,
    { system, digits: typeof digitSet === "number" ? digitsFrom(digitSet) : digitSet.split("") },
    rootSymbols[system] || {},
  ];
  data.foreignSymbols?.forEach((foreign) => {
    if (foreign.systems.indexOf(system) >= 0) layers.push(foreign.symbols);
  });
  const merged: Record<string, unknown> = {};
  layers.forEach((layer) => {
    for (const name in layer) merged[name] = layer[name as keyof NumberSymbols];
  });
  return own(system) || (merged as unknown as NumberSymbols);
}
