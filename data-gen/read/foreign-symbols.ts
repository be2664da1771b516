import { readFileSync } from "node:fs";
import type { ForeignSymbols, LocaleData, NumberSymbols } from "../../src/locale/locale.js";

/** The symbols that CLDR has and its JSON packages leave out; see record-foreign-symbols.ts. */
export interface RecordedSymbols {
  /** By numbering system. */
  readonly root: Record<string, Partial<NumberSymbols>>;
  /** By locale. */
  readonly locales: Record<string, ForeignSymbols[] | undefined>;
}

export const RECORDED_FILE = new URL("../foreign-symbols.json", import.meta.url);

export function readRecordedSymbols(): RecordedSymbols {
  return JSON.parse(readFileSync(RECORDED_FILE, "utf8"));
}

/**
 * A locale's own symbols and its foreign ones. Of its own, the record may change only the clock
 * separator, which only the polyfill uses: the engines have ":" for Urdu, whatever the JSON says.
 */
export function withRecorded(tag: string, own: LocaleData["numbers"], recorded: RecordedSymbols) {
  const entries = recorded.locales[tag] ?? [];
  const numbers = own.map((symbols) => {
    const { time, ...others } =
      entries.find(({ systems }) => systems.includes(symbols.system))?.symbols ?? {};
    if (Object.keys(others).length)
      throw new Error(`${tag}: symbols-numberSystem-${symbols.system}: differs from ICU's`);
    return time ? { ...symbols, time } : symbols;
  }) as [NumberSymbols, ...NumberSymbols[]];
  const foreignSymbols = entries.filter(({ systems }) =>
    systems.some((name) => !own.some(({ system }) => system === name)),
  );
  return { numbers, foreignSymbols };
}
