import { cacheAt } from "../cache/cache-at.js";
import type { FieldValue } from "../fields/duration.js";
import type { Scale } from "../units/scale.js";
import type { UnitSet } from "../units/unit-set.js";
import { type Preserved, preservedUnits } from "./preserved.js";
import { createScale } from "./scale.js";
import type { SplitSettings } from "./split-settings.js";

/** What splitting an amount needs: the settings, and the scales that have been made for them. */
export interface Splitter {
  readonly settings: SplitSettings;
  /** By the set of units that an amount preserves. There are eight such sets. */
  readonly cachedScales: Scale[];
}

/** The scale with some of years, months and weeks added to the options' units. */
export const scaleWith = ({ cachedScales, settings }: Splitter, added: UnitSet): Scale =>
  cachedScales[added] || cacheAt(cachedScales, added as number, createScale(settings.unitSettings, added));

export const scaleFor = (splitter: Splitter, preserved: Preserved<FieldValue> | undefined): Scale =>
  preserved ? scaleWith(splitter, preservedUnits(preserved)) : splitter.settings.scale;
