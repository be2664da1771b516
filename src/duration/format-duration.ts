import type { Cache } from "../cache/cache.js";
import { reuse } from "../cache/reuse.js";
import type { Locale } from "../locale/locale.js";
import { type DurationFields, readFields } from "./fields.js";
import { layOut } from "./lay-out.js";
import { print } from "./print.js";
import { roundFields } from "./round-fields.js";
import { type DurationOptions, readSettings, type Settings } from "./settings.js";

const recent: Cache<Settings> = [];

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
): string => {
  const settings = reuse(recent, readSettings, locale, options);
  return print(roundFields(readFields(fields), settings), settings, layOut);
};
