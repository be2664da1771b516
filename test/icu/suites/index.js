import { between } from "./between.js";
import { duration } from "./duration.js";
import { intl } from "./intl.js";
import { list } from "./list.js";
import { number } from "./number.js";
import { intlRelative, range, relative } from "./relative.js";
import { tags } from "./tags.js";
import { balancing, intlIso, iso, isoText } from "./temporal.js";

/**
 * Each suite makes seeded `probes` for a locale, and answers one as the `reference` does (on Node 26)
 * and as `ours` does. It runs in every locale that ICU carries, unless it names its own `tags`.
 */
export const SUITES = {
  duration,
  number,
  list,
  intl,
  tags,
  balancing,
  iso,
  isoText,
  intlIso,
  relative,
  intlRelative,
  range,
  between,
};
