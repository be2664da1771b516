import type { Locale } from "../locale/locale.js";
import { DurationFormatter } from "./duration-formatter.js";
import type { DurationFields } from "./fields.js";
import { recentFormatters, sameOptions } from "./recent-formatters.js";
import type { DurationOptions } from "./settings.js";

const formatterFor = /* @__PURE__ */ recentFormatters(DurationFormatter, sameOptions);

/**
 * Prints a duration's fields as they are given, in one call.
 * @example
 * formatDuration({ minutes: 40, seconds: 7 }, ru, { style: "digital" }); // "40:07"
 */
export const formatDuration = (
  fields: DurationFields,
  locale: Locale,
  options: DurationOptions = {},
): string => formatterFor(locale, options).format(fields);
