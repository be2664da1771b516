import { keep } from "../cache/keep.js";
import { createDurationPrinter } from "../duration/choose-fields.js";
import type { FieldValue } from "../fields/duration.js";
import type { Locale } from "../locale/locale.js";
import type { Printer } from "../print/print.js";
import type { Scale } from "../units/scale.js";
import type { UnitSet } from "../units/unit-set.js";
import { type Preserved, preservedUnits } from "./preserved.js";
import { createScale } from "./scale.js";
import { type HumanizerOptions, type HumanizerSettings, readHumanizerSettings } from "./settings.js";

/** A `Humanizer`'s settings, and beside them what it caches. */
export interface HumanizerState {
  readonly settings: HumanizerSettings;
  readonly printer: Printer;
  /** By the set of units that an amount preserves. There are eight such sets. */
  readonly cachedScales: Scale[];
}

export const createHumanizerState = (locale: Locale, options: HumanizerOptions): HumanizerState => {
  const settings = readHumanizerSettings(locale, options);
  return { settings, printer: createDurationPrinter(settings.display), cachedScales: [] };
};

/** The scale with some of years, months and weeks added to the options' units. */
export const scaleWith = ({ cachedScales, settings }: HumanizerState, added: UnitSet): Scale =>
  cachedScales[added] || keep(cachedScales, added as number, createScale(settings.unitSettings, added));

export const scaleFor = (state: HumanizerState, preserved: Preserved<FieldValue> | undefined): Scale =>
  preserved ? scaleWith(state, preservedUnits(preserved)) : state.settings.scale;
