// https://tc39.es/ecma402/#sec-getdurationunitoptions

import { rejectValue } from "../check/errors.js";
import { WIDTHS, type Width } from "../locale/locale.js";
import { FIELDS, HOURS, MINUTES, SECONDS, UNIT_COUNT, type UnitSet } from "../locale/units.js";
import { getOption, type Options } from "./get-option.js";

/** How each unit is shown. */
export interface UnitOptions {
  readonly style: Width | "digital";
  /** By unit. A fractional unit is `numeric`, as `resolvedOptions` has it. */
  readonly styles: readonly string[];
  /** The units that are shown when zero. */
  readonly showsZero: UnitSet;
  /** The first numeric unit, or UNIT_COUNT. Every smaller one is numeric too. */
  readonly firstNumeric: number;
  readonly fractionalDigits: number | undefined;
  /** Equal only for options that ask for the same. */
  readonly key: string;
}

const CLOCK_STYLES = ["long", "short", "narrow", "numeric", "2-digit"];
const SUBSECOND_STYLES = ["long", "short", "narrow", "numeric"];

/** The names of the display options, written once since a new string is slow to look up. */
const DISPLAY_NAMES = /* @__PURE__ */ FIELDS.map((name) => `${name}Display`);

const readFractionalDigits = (options: Options): number | undefined => {
  const value = options.fractionalDigits;
  if (value === undefined) return undefined;
  const digits = +(value as number);
  if (!(digits >= 0 && digits <= 9)) rejectValue("fractionalDigits", "from 0 to 9", digits);
  return digits | 0;
};

export const readUnitOptions = (options: Options): UnitOptions => {
  const style = getOption(options, "style", ["long", "short", "narrow", "digital"] as const) || "short";
  const digital = style === "digital";
  const styles: string[] = [];
  let showsZero = 0;
  let firstNumeric = UNIT_COUNT;
  let key: string = style;

  FIELDS.forEach((name, unit) => {
    const subsecond = unit > SECONDS;
    const afterNumeric = unit > firstNumeric;
    const chosen = getOption(
      options,
      name,
      unit < HOURS ? WIDTHS : subsecond ? SUBSECOND_STYLES : CLOCK_STYLES,
    );
    const numericByDefault = afterNumeric || (digital && unit >= HOURS);
    const unitStyle = chosen || (numericByDefault ? "numeric" : digital ? "short" : style);
    const numeric = unitStyle === "numeric" || unitStyle === "2-digit";
    const fractional = numeric && subsecond;

    const displayName = DISPLAY_NAMES[unit] as string;
    const display = getOption(options, displayName, ["auto", "always"]);
    if (fractional && display === "always") rejectValue(displayName, "auto in a fraction", display);
    if (afterNumeric && !numeric) rejectValue(name, "numeric after a numeric unit", chosen);

    if (chosen || display) key += ` ${unit}${chosen}${display}`;
    if (numeric && !afterNumeric) firstNumeric = unit;
    styles.push(afterNumeric && (unit === MINUTES || unit === SECONDS) ? "2-digit" : unitStyle);
    if (display ? display === "always" : !fractional && (chosen || numericByDefault)) showsZero |= 1 << unit;
  });

  const fractionalDigits = readFractionalDigits(options);
  return { style, styles, showsZero, firstNumeric, fractionalDigits, key: key + fractionalDigits };
};
