import { checkInteger } from "../check/limits.js";
import { oneOf } from "../check/options.js";
import { TEXT_STYLES, type TextStyle } from "../locale/locale.js";
import { readUnits } from "../units/read-units.js";
import { FIELDS, MILLISECONDS, YEARS } from "../units/unit.js";
import type { UnitSet } from "../units/unit-set.js";
import type { CountingOptions } from "./options.js";

/** How a gap is counted and worded: by the formatter's own options, or by a step's. */
export interface Counting {
  readonly style: TextStyle;
  readonly units: UnitSet;
  readonly maxUnits: number;
  readonly numeric: "auto" | "always";
  readonly roundingMode: "trunc" | "halfExpand" | "expand";
  readonly frame: "auto" | "none";
}

/** @param path What stands before an option's name in an error. */
export const readCounting = (options: CountingOptions, defaults: Counting, path: string): Counting => {
  const choice = <Name extends "style" | "numeric" | "roundingMode" | "frame">(
    name: Name,
    allowed: readonly Counting[Name][],
  ): Counting[Name] =>
    options[name] === undefined ? defaults[name] : oneOf(path + name, options[name], allowed);
  const { units, maxUnits = defaults.maxUnits } = options;
  return {
    style: choice("style", TEXT_STYLES),
    units:
      units === undefined
        ? defaults.units
        : readUnits(units, FIELDS.slice(YEARS, MILLISECONDS), `${path}units`),
    maxUnits: checkInteger(`${path}maxUnits`, maxUnits, 1, Infinity),
    numeric: choice("numeric", ["auto", "always"]),
    roundingMode: choice("roundingMode", ["trunc", "halfExpand", "expand"]),
    frame: choice("frame", ["auto", "none"]),
  };
};
