import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import { DurationFormatter } from "./duration-formatter.js";
import type { DurationFields } from "./fields.js";
import type { DurationOptions } from "./settings.js";

const formatters: Cache<DurationFormatter> = [];

/**
 * Prints a duration's fields as they are given, in one call. Like `DurationFormatter`, it cuts
 * `{ hours: 1.5 }` to "1 hour" unless `precision` is set; `humanize` turns a fraction into minutes.
 * @example
 * formatDuration({ minutes: 40, seconds: 7 }, ru, { style: "digital" }); // "40:07"
 */
export const formatDuration = (
  fields: DurationFields,
  locale: Locale,
  options: DurationOptions = {},
): string => reuse(formatters, DurationFormatter, locale, options).format(fields);
