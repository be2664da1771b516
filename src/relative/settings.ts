import { EPOCH_UNITS, type EpochUnit } from "../calendar/epoch.js";
import { readZone, type TimeZoneInput } from "../calendar/read-zone.js";
import type { Zone } from "../calendar/zone.js";
import { checkInteger } from "../check/limits.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import {
  dataOf,
  type ListPattern,
  type LocaleData,
  type NumberSymbols,
  TEXT_STYLES,
  type TextStyle,
} from "../locale/locale.js";
import {
  type RelativeLocale,
  type RelativeWording,
  relativeDataOf,
  relativeWordingIn,
} from "../locale/relative.js";
import { listOf } from "../locale/styles.js";
import { readSymbols } from "../print/symbols.js";
import { readUnits } from "../units/read-units.js";
import { CALENDAR_FIELDS, FIELDS, MILLISECONDS } from "../units/unit.js";
import type { UnitSet } from "../units/unit-set.js";

/**
 * The options of `RelativeFormatter`.
 * @example
 * const options: RelativeOptions = { maxUnits: 2, timeZone: "UTC" };
 * new RelativeFormatter(en, options).format("2026-01-01", "2026-01-03T05:00"); // "2 days and 5 hours ago"
 */
export interface RelativeOptions {
  /** Defaults to `long`. */
  style?: TextStyle | undefined;
  /** Defaults to all but `weeks`. */
  units?: readonly ((typeof CALENDAR_FIELDS)[number] | "weeks")[] | undefined;
  /** Shows at most this many adjacent entries of `units`, where the language can. Defaults to 1. */
  maxUnits?: number | undefined;
  /** `always` uses no words such as "yesterday". Defaults to `auto`. */
  numeric?: "auto" | "always" | undefined;
  /** Defaults to `trunc`. */
  roundingMode?: "trunc" | "halfExpand" | undefined;
  /** Defaults to the named zone that both dates carry, or else to the host's. */
  timeZone?: TimeZoneInput | undefined;
  /** What a numeric date counts. Defaults to `milliseconds`, which `now` always counts. */
  epochUnit?: EpochUnit | undefined;
  /** `latn` or the locale's native system. Defaults to the locale's usual one. */
  numberingSystem?: string | undefined;
}

/** The options of `RelativeFormatter`, checked. */
export interface RelativeSettings {
  readonly data: LocaleData;
  readonly symbols: NumberSymbols;
  readonly wording: RelativeWording;
  readonly list: ListPattern;
  readonly units: UnitSet;
  readonly maxUnits: number;
  readonly numeric: RelativeOptions["numeric"];
  readonly roundingMode: RelativeOptions["roundingMode"];
  readonly zone: Zone | undefined;
  readonly epochUnit: EpochUnit | undefined;
}

export const readRelativeSettings = (locale: RelativeLocale, options: RelativeOptions): RelativeSettings => {
  const data = dataOf(locale);
  checkObject("options", options);
  const style = readOption(options, "style", TEXT_STYLES) || "long";
  const wording = relativeWordingIn(relativeDataOf(locale), style);
  const { units = CALENDAR_FIELDS, maxUnits = 1 } = options;
  checkInteger("maxUnits", maxUnits, 1, Infinity);
  return {
    data,
    symbols: readSymbols(data, options),
    wording,
    list: listOf(data, wording.list || "unit", style),
    units: readUnits(units, FIELDS.slice(0, MILLISECONDS)),
    maxUnits: wording.list ? maxUnits : 1,
    numeric: readOption(options, "numeric", ["auto", "always"] as const),
    roundingMode: readOption(options, "roundingMode", ["trunc", "halfExpand"] as const),
    zone: readZone(options.timeZone),
    epochUnit: readOption(options, "epochUnit", EPOCH_UNITS),
  };
};
