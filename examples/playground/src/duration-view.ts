import { type DurationFields, DurationFormatter, Humanizer } from "cldr-duration";
import type { TypedAmount } from "./amount.js";
import { type ChosenOptions, optionsCode } from "./options.js";
import { cellsByStyle, type PartsIn, program, STYLES, type View } from "./view.js";

export function durationView(
  { kind, value, code }: TypedAmount,
  options: ChosenOptions,
): View & { parts: PartsIn } {
  const parts: PartsIn = (locale, style) =>
    kind === "fields"
      ? new DurationFormatter(locale, { ...options.values, style }).formatToParts(value as DurationFields)
      : new Humanizer(locale, { ...options.values, style }).formatToParts(value);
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
