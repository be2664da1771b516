import { readZone } from "../calendar/read-zone.js";
import type { Zone } from "../calendar/zone.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { RelativeOptions, RelativeStep } from "./options.js";
import type { Phrasing } from "./phrasing.js";
import { type RelativeSettings, readRelativeSettings } from "./settings.js";

/** A relative formatter's settings, and beside them what it caches. */
export interface RelativeState {
  readonly settings: RelativeSettings;
  // These two can hold an app's functions, so `formatRelative` takes them anew from each call's options.
  readonly zone: Zone | undefined;
  readonly ownSteps: readonly Pick<RelativeStep, "text">[];
  /** By a step's place in the settings, made when it is first used. */
  readonly cachedPast: Phrasing[];
  readonly cachedFuture: Phrasing[];
}

export const createRelativeState = (locale: RelativeLocale, options: RelativeOptions): RelativeState => {
  const settings = readRelativeSettings(locale, options);
  return {
    settings,
    zone: readZone(options.timeZone),
    ownSteps: settings.steps.filter((step) => step.index !== undefined),
    cachedPast: [],
    cachedFuture: [],
  };
};
