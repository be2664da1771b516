import { type Entry, supplemental } from "./cldr.js";

export type Fractions = [places: number, cashPlaces: number, cashStep: number];

function readFractions(currency: Entry): Fractions {
  const optional = (key: string) => (currency.has(key) ? currency.at(key).count() : undefined);
  if (optional("_rounding")) currency.fail("no rounding step outside cash");
  const places = currency.at("_digits").count();
  const cashPlaces = optional("_cashDigits") ?? places;
  const step = optional("_cashRounding") || 1;
  // ICU shows as many digits as the step has: Danish cash goes by 0.5, not by 0.50.
  return step % 10 || !cashPlaces ? [places, cashPlaces, step] : [places, cashPlaces - 1, step / 10];
}

/** The default rounding, and each currency that departs from it. */
export function readCurrencies(): {
  defaultFractions: Fractions;
  currencyFractions: Record<string, Fractions>;
} {
  const fractions = supplemental("currencyData").at("currencyData").at("fractions");
  const defaultFractions = readFractions(fractions.at("DEFAULT"));
  const others = fractions
    .entries()
    .map(([code, currency]) => [code, readFractions(currency)] as const)
    .filter(([, found]) => found.join() !== defaultFractions.join());
  return { defaultFractions, currencyFractions: Object.fromEntries(others) };
}
