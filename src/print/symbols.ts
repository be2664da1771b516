import { readOption } from "../check/options.js";
import type { LocaleData, NumberSymbols } from "../locale/locale.js";

/** The symbols that the `numberingSystem` option chooses among the locale's own. */
export const readSymbols = (
  data: LocaleData,
  options: { readonly numberingSystem?: string | undefined },
): NumberSymbols => {
  const { numbers } = data;
  const systems = numbers.map((symbols) => symbols.system);
  return numbers[systems.indexOf(readOption(options, "numberingSystem", systems) as string)] || numbers[0];
};
