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
  /** How long the words are. `compact` is the shortest text that cannot be misread. Defaults to `long`. */
  style?: TextStyle | undefined;
  /** The units that may be printed. Defaults to all but `weeks`. */
  units?: readonly ((typeof CALENDAR_FIELDS)[number] | "weeks")[] | undefined;
  /** Shows at most this many adjacent entries of `units`, where the language can. Defaults to 1. */
  maxUnits?: number | undefined;
  /**
   * `auto` has words such as "yesterday", and counts days between calendar dates. `always` has only numbers,
   * and counts the time that has passed. Defaults to `auto`.
   */
  numeric?: "auto" | "always" | undefined;
  /** How the count is rounded. `expand` rounds up, as for a deadline. Defaults to `trunc`. */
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
  /** The step holds for a gap of fewer milliseconds. By default there is no such bound. */
  below?: number | undefined;
  /**
   * The step holds where the two calendar dates are fewer days apart. It is no age: 1 means today. By
   * default there is no such bound.
   */
  belowDays?: number | undefined;
  /**
   * The step holds where the two calendar months are fewer months apart. It is no age: 1 means this month.
   * By default there is no such bound.
   */
  belowMonths?: number | undefined;
  /**
   * The step holds where the two calendar years are fewer years apart. It is no age: 1 means this year. By
   * default there is no such bound.
   */
  belowYears?: number | undefined;
  /**
   * The step holds only for a date on this side, whatever `tense` is. The present counts as past. By default
   * it holds on both sides.
   */
  when?: "past" | "future" | undefined;
  /** How long the words are in this step. Defaults to the formatter's. */
  style?: TextStyle | undefined;
  /** The units that this step may print. Defaults to the formatter's. */
  units?: CountingOptions["units"];
  /** How many adjacent entries of `units` this step shows at most. Defaults to the formatter's. */
  maxUnits?: number | undefined;
  /** Whether this step has words such as "yesterday", or only numbers. Defaults to the formatter's. */
  numeric?: "auto" | "always" | undefined;
  /** How this step's count is rounded. Defaults to the formatter's. */
  roundingMode?: "trunc" | "halfExpand" | "expand" | undefined;
  /** `none` prints this step's amount alone, without "ago" or "in". Defaults to the formatter's. */
  frame?: "auto" | "none" | undefined;
  /** The whole text, or a function that makes it from the two dates. By default the step prints a count. */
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
  /**
   * Other text or options for some gaps. The first step that holds is used, and if none does, the
   * formatter's own options. By default there are none.
   */
  steps?: readonly RelativeStep[] | undefined;
  /** Gives the text a capital first letter, unless it is a step's own. Defaults to `false`. */
  capitalize?: boolean | undefined;
  /** The text for `null`, `undefined`, a blank string, NaN and an invalid date object. By default those are errors. */
  placeholder?: string | undefined;
  /**
   * From 1, for Monday, to 7. With it, weeks have words such as "last week". By default they have only
   * numbers.
   */
  firstDayOfWeek?: number | undefined;
  /**
   * Where days begin, and how text without an offset is read. Defaults to the named zone that both dates
   * carry, or else to the host's.
   */
  timeZone?: TimeZoneInput | undefined;
  /** What a numeric date counts. Defaults to `milliseconds`, which `now` always counts. */
  epochUnit?: EpochUnit | undefined;
  /** The digits: `latn`, or the locale's native system. Defaults to the locale's usual one. */
  numberingSystem?: string | undefined;
}
