import type { Locale } from "../locale/locale.js";
import { createPrintCache, type Printer } from "../print/print.js";
import { chooseFields } from "./choose-fields.js";
import { type DurationOptions, type DurationSettings, readDurationSettings } from "./settings.js";

/** A `DurationFormatter`'s settings, and beside them the printer with its cache. */
export interface DurationState {
  readonly settings: DurationSettings;
  readonly printer: Printer;
}

export const createDurationState = (locale: Locale, options: DurationOptions): DurationState => {
  const settings = readDurationSettings(locale, options);
  return {
    settings,
    printer: {
      wording: settings.wording,
      chooseFields: (duration) => chooseFields(duration, settings),
      cache: createPrintCache(),
    },
  };
};
