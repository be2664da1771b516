import type { EpochUnit } from "../calendar/epoch.js";
import type { TimeZoneInput } from "../calendar/read-zone.js";
import type { TextStyle } from "../locale/locale.js";
import type { CALENDAR_FIELDS } from "../units/unit.js";

/**
 * No date. It is an error unless the option `placeholder` is set.
 * @example
 * const unknown: MissingDate = null;
 */
export type MissingDate = null | undefined;

/**
 * The options that a step can have of its own.
 * @example
 * const options: CountingOptions = { style: "compact", frame: "none" };
 */
export interface CountingOptions {
  /** Defaults to `long`. */
  style?: TextStyle | undefined;
  /** Defaults to all but `weeks`. */
  units?: readonly ((typeof CALENDAR_FIELDS)[number] | "weeks")[] | undefined;
  /** Shows at most this many adjacent entries of `units`, where the language can. Defaults to 1. */
  maxUnits?: number | undefined;
  /** `auto`, the default, has words such as "yesterday", and counts days, or every unit if none is smaller, between calendar dates. */
  numeric?: "auto" | "always" | undefined;
  /** Defaults to `trunc`. `expand` rounds up, as for a deadline. */
  roundingMode?: "trunc" | "halfExpand" | "expand" | undefined;
  /** `none` prints the amount alone, without "ago" or "in". Defaults to `auto`. */
  frame?: "auto" | "none" | undefined;
}

/**
 * What to print for some gaps: a `text`, or else a count with options of its own. A step with no bound always holds.
 * @example
 * const steps: RelativeStep[] = [{ belowDays: 7 }, { text: (date) => date.toISOString().slice(0, 10) }];
 */
export interface RelativeStep extends CountingOptions {
  /** It holds for a gap of fewer milliseconds. */
  below?: number | undefined;
  /** It holds where the two calendar dates are fewer days apart. */
  belowDays?: number | undefined;
  /** The same for the calendar's months and years, so `belowYears: 1` is this year. */
  belowMonths?: number | undefined;
  belowYears?: number | undefined;
  /** It holds only for a date on this side, whatever `tense` is. The present counts as past. */
  when?: "past" | "future" | undefined;
  text?: string | ((date: Date, now: Date) => string) | undefined;
}

/**
 * The options of `RelativeFormatter`.
 * @example
 * const options: RelativeOptions = { maxUnits: 2, timeZone: "UTC" };
 * new RelativeFormatter(en, options).format("2026-01-01", "2026-01-03T05:00"); // "2 days and 5 hours ago"
 */
export interface RelativeOptions extends CountingOptions {
  /** With `past` or `future`, a date on the other side counts as the present. Defaults to `auto`. */
  tense?: "auto" | "past" | "future" | undefined;
  /** A gap of fewer milliseconds is the locale's "now". Defaults to 0. */
  nowBelow?: number | undefined;
  /** The first one that holds is used, and if none does, the formatter's own options. */
  steps?: readonly RelativeStep[] | undefined;
  /** Gives the text a capital first letter, unless it is a step's own. */
  capitalize?: boolean | undefined;
  /** The text for `null`, `undefined`, `""`, NaN and an invalid date object, in place of an error. */
  placeholder?: string | undefined;
  /** From 1, for Monday, to 7. With it, weeks have words such as "last week". */
  firstDayOfWeek?: number | undefined;
  /** Defaults to the named zone that both dates carry, or else to the host's. */
  timeZone?: TimeZoneInput | undefined;
  /** What a numeric date counts. Defaults to `milliseconds`, which `now` always counts. */
  epochUnit?: EpochUnit | undefined;
  /** `latn` or the locale's native system. Defaults to the locale's usual one. */
  numberingSystem?: string | undefined;
}
