import { type DurationFields, DurationFormatter, Humanizer } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import type { TypedAmount } from "./amount.js";
import { explainUnprintable, Problem } from "./messages.js";
import { type ChosenOptions, optionsCode } from "./options.js";
import { cellsByStyle, type PartsIn, program, STYLES, type View } from "./view.js";

export function durationView(amount: TypedAmount, options: ChosenOptions): View & { parts: PartsIn } {
  const { kind, value, code } = amount;
  const parts: PartsIn = (locale, style) =>
    kind === "fields"
      ? new DurationFormatter(locale, { ...options.values, style }).formatToParts(value as DurationFields)
      : new Humanizer(locale, { ...options.values, style }).formatToParts(value);
  try {
    for (const style of STYLES) parts(en, style);
  } catch {
    throw new Problem(explainUnprintable(amount, options.values));
  }
  const call = kind === "fields" ? "formatDuration" : "humanize";
  const names = [
    call,
    ...(options.values.precision ? ["Precision"] : []),
    ...(kind === "text" ? ["parseLocalizedDuration"] : []),
  ];
  return {
    styles: STYLES,
    parts,
    cells: cellsByStyle(STYLES, parts),
    code: (locale, style) =>
      program(
        names,
        `import locale from "cldr-duration/locale/${locale.tag}";`,
        `${call}(${code}, locale${optionsCode(style, options.code)})`,
        parts(locale, style),
      ),
  };
}
