// https://tc39.es/ecma402/#sec-getdurationunitoptions

import { rejectValue } from "../check/errors.js";
import { WIDTHS, type Width } from "../locale/locale.js";
import { type ByUnit, FIELDS, HOURS, MINUTES, mapUnits, SECONDS, type Unit } from "../units/unit.js";
import {
  ALL_UNITS,
  difference,
  NO_UNITS,
  smallerThan,
  smallestOf,
  type UnitSet,
  withUnit,
} from "../units/unit-set.js";
import { getOption, type Options } from "./get-option.js";

type UnitStyle = Width | "numeric" | "2-digit";

/** How each unit is shown. */
export interface UnitOptions {
  readonly style: Width | "digital";
  /** A fractional unit is `numeric`, as `resolvedOptions` has it. */
  readonly styles: Readonly<ByUnit<UnitStyle>>;
  /** The units that are shown when zero. */
  readonly showsZero: UnitSet;
  /** The first numeric unit, and every smaller one. */
  readonly numericUnits: UnitSet;
  /** The unit that the numeric units below a second are a fraction of, if there are any. */
  readonly unitWithFraction: Unit | undefined;
  readonly fractionalDigits: number | undefined;
  /** Equal only for options that ask for the same. */
  readonly key: string;
}

export const isNumericStyle = (style: UnitStyle): style is "numeric" | "2-digit" =>
  style === "numeric" || style === "2-digit";

const CLOCK_STYLES = ["long", "short", "narrow", "numeric", "2-digit"] as const;
const SUBSECOND_STYLES = ["long", "short", "narrow", "numeric"] as const;

const stylesAllowedFor = (unit: Unit): readonly UnitStyle[] => {
  if (unit < HOURS) return WIDTHS;
  return unit > SECONDS ? SUBSECOND_STYLES : CLOCK_STYLES;
};

/** The names of the display options, written once since a new string is slow to look up. */
const DISPLAY_NAMES = /* @__PURE__ */ mapUnits((unit) => `${FIELDS[unit]}Display`);

const readFractionalDigits = (options: Options): number | undefined => {
  const value = options.fractionalDigits;
  if (value === undefined) return undefined;
  const digits = +(value as number);
  if (!(digits >= 0 && digits <= 9)) rejectValue("fractionalDigits", "from 0 to 9", digits);
  return Math.floor(Math.abs(digits));
};

export const readUnitOptions = (options: Options): UnitOptions => {
  const style = getOption(options, "style", ["long", "short", "narrow", "digital"] as const) || "short";
  const digital = style === "digital";
  const defaultWidth = digital ? "short" : style;
  let showsZero = NO_UNITS;
  let numericUnits = NO_UNITS;
  let key: string = style;

  const styles = mapUnits((unit): UnitStyle => {
    const name = FIELDS[unit];
    const afterNumeric = numericUnits !== NO_UNITS;
    const chosen = getOption(options, name, stylesAllowedFor(unit));
    const numericByDefault = afterNumeric || (digital && unit >= HOURS);
    const unitStyle = chosen || (numericByDefault ? "numeric" : defaultWidth);
    const numeric = isNumericStyle(unitStyle);
    const fractional = numeric && unit > SECONDS;

    const displayName = DISPLAY_NAMES[unit];
    const display = getOption(options, displayName, ["auto", "always"]);
    if (fractional && display === "always")
      rejectValue(displayName, "auto, since its unit is a fraction", display);
    if (afterNumeric && !numeric) rejectValue(name, "numeric, since the unit before it is", chosen);

    if (chosen || display) key += ` ${unit}${chosen}${display}`;
    if (numeric) numericUnits = withUnit(numericUnits, unit);
    const alwaysByDefault = !fractional && (chosen || numericByDefault);
    if (display ? display === "always" : alwaysByDefault) showsZero = withUnit(showsZero, unit);
    return afterNumeric && (unit === MINUTES || unit === SECONDS) ? "2-digit" : unitStyle;
  });

  const fractionalUnits = smallerThan(numericUnits, SECONDS);
  const unitWithFraction = fractionalUnits ? smallestOf(difference(ALL_UNITS, fractionalUnits)) : undefined;
  const fractionalDigits = readFractionalDigits(options);
  return {
    style,
    styles,
    showsZero,
    numericUnits,
    unitWithFraction,
    fractionalDigits,
    key: key + fractionalDigits,
  };
};
