import { countBetween } from "../calendar/count.js";
import { dayOf } from "../calendar/days.js";
import { EPOCH_UNITS, type EpochUnit } from "../calendar/epoch.js";
import { type DateInput, readDate } from "../calendar/read-date.js";
import { defaultZone, readZone, type TimeZoneInput } from "../calendar/read-zone.js";
import { instantAt, wallAt, type Zone } from "../calendar/zone.js";
import { checkObject } from "../check/objects.js";
import { readOption } from "../check/options.js";
import { readUnits } from "../units/read-units.js";
import { CALENDAR_FIELDS, type DurationField, FIELDS, HOURS, MILLISECONDS } from "../units/unit.js";
import { largerThan, unitsIn } from "../units/unit-set.js";

/**
 * The options of `durationBetween`.
 * @example
 * const options: BetweenOptions = { units: ["days"], timeZone: "UTC" };
 * durationBetween("2024-02-01", "2024-03-01", options); // { days: 29 }
 */
export interface BetweenOptions<Field extends DurationField = DurationField> {
  /** The fields of the result. Defaults to years, months, days, hours, minutes and seconds. */
  units?: readonly Field[] | undefined;
  /**
   * Where days begin, and how text without an offset is read. Defaults to the named zone that both dates
   * carry, or else to the host's.
   */
  timeZone?: TimeZoneInput | undefined;
  /** What a numeric date counts. Defaults to `milliseconds`. */
  epochUnit?: EpochUnit | undefined;
}

/**
 * Where Temporal counts calendar units from: between different dates, a start in an hour that the
 * clocks repeat stands for the first of the two.
 */
const originOf = (start: number, end: number, zone: Zone): number => {
  const wall = wallAt(start, zone);
  const first = instantAt(wall, zone);
  return dayOf(wall) === dayOf(wallAt(end, zone)) || (first <= end && end <= start) ? start : first;
};

/**
 * Counts from one date to another by the calendar, as Temporal's `until` does. There is a field for
 * each of `units`, all of one sign, and what is left over is cut off.
 * @example
 * durationBetween("2008-06-15", "2026-06-15", { units: ["years"] }); // { years: 18 }
 */
export const durationBetween = <Field extends DurationField = (typeof CALENDAR_FIELDS)[number]>(
  start: DateInput,
  end: DateInput,
  options: BetweenOptions<Field> = {},
): Record<Field, number> => {
  checkObject("options", options);
  const { units: names = CALENDAR_FIELDS, timeZone } = options;
  const units = readUnits(names, FIELDS);
  const zone = readZone(timeZone) || defaultZone(start, end);
  const epochUnit = readOption(options, "epochUnit", EPOCH_UNITS);
  const from = readDate("start", start, zone, epochUnit);
  const to = readDate("end", end, zone, epochUnit);
  const between = countBetween(largerThan(units, HOURS) ? originOf(from, to, zone) : from, to, units, zone);
  const fields: Record<string, number> = {};
  let { rest } = between;
  unitsIn(units).forEach((unit) => {
    // Dates hold whole milliseconds, so the first smaller unit takes all that is left.
    fields[FIELDS[unit]] = (between.counts[unit] ?? rest * 1000 ** (unit - MILLISECONDS)) || 0;
    if (unit > MILLISECONDS) rest = 0;
  });
  return fields as Record<Field, number>;
};
