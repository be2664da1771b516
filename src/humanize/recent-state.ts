import { copyNamed, type Formatters } from "../cache/cached-formatter.js";
import type { Locale } from "../locale/locale.js";
import { areSameOptions, HUMANIZER_OPTIONS } from "./option-names.js";
import type { HumanizerOptions } from "./settings.js";
import { createHumanizerState, type HumanizerState } from "./state.js";

export const copyOptions = (options: HumanizerOptions): HumanizerOptions =>
  copyNamed(options, HUMANIZER_OPTIONS);

/** The states of `Humanizer` that the one-call functions use. */
export const HUMANIZERS: Formatters<Locale, HumanizerOptions, HumanizerState> = {
  make: createHumanizerState,
  copy: copyOptions,
  areSame: areSameOptions,
  cache: {},
};
