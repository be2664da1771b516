import {
  type DurationFields,
  DurationFormatter,
  Humanizer,
  type Locale,
  type RelativeLocale,
} from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import type { TypedAmount } from "./amount.js";
import { libraryImport, localeImports, printing, program } from "./code.js";
import { explainUnprintable, Problem } from "./messages.js";
import { type ChosenOptions, optionsCode } from "./options.js";
import { cellsByStyle, type PartsIn, STYLES, type Style, textOf, type View } from "./view.js";

export interface DurationView extends View {
  readonly amount: TypedAmount;
  /** The locale that the amount was read in. */
  readonly language: Locale;
  readonly options: ChosenOptions;
  /** What the call needs from the library. */
  readonly names: readonly string[];
  text(locale: RelativeLocale, style: Style): string;
  /** The call that gives the text, from the expressions for the locale that prints and the one that reads. */
  call(style: Style, printer: string, reader: string): string;
}

export function durationView(amount: TypedAmount, language: Locale, options: ChosenOptions): DurationView {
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
  const name = kind === "fields" ? "formatDuration" : "humanize";
  const names = [
    name,
    ...(options.values.precision ? ["Precision"] : []),
    ...(kind === "text" ? ["parseLocalizedDuration"] : []),
  ];
  const text: DurationView["text"] = (locale, style) => textOf(parts(locale, style));
  const call: DurationView["call"] = (style, printer, reader) => {
    const argument = kind === "text" ? `parseLocalizedDuration(${code}, ${reader})` : code;
    return `${name}(${argument}, ${printer}${optionsCode(style, options.code)})`;
  };
  return {
    amount,
    language,
    options,
    names,
    text,
    call,
    styles: STYLES,
    cells: cellsByStyle(STYLES, parts),
    code(locale, style) {
      const { imports, reader } = localeImports(locale, kind === "text" ? language : locale);
      return program(
        [libraryImport(names), ...imports],
        printing(call(style, "locale", reader), text(locale, style)),
      );
    },
  };
}
