import type { RoundingMode } from "../decimal/rounding-mode.js";
import { fractionRule, type RoundingRule } from "../number/rounding-rule.js";

/** How the last field is rounded. */
export interface RoundingSettings {
  readonly precision: RoundingRule;
  readonly roundingMode: RoundingMode;
}

/** The precision where none is set. */
export const WHOLE_UNITS = /* @__PURE__ */ fractionRule(0, 0);
