// The options that docs/migrating.md gives for each library, against that library's own text.

import { expect, test } from "vitest";
import { LOCALE_IMPORTS } from "./pages.js";
import { runExample } from "./run-example.js";

const LARGE = '"years", "months", "weeks", "days", "hours", "minutes"';

/** A library, its setup, its call, and ours. */
const MIGRATIONS = [
  [
    "humanize-duration",
    "",
    "theirs(694_862_250)",
    `humanize(694_862_250, en, { units: [${LARGE}, "seconds"], precision: 3, signDisplay: "never" })`,
  ],
  [
    "pretty-ms",
    "",
    "theirs(95_580)",
    'humanize(95_580, en, { style: "narrow", precision: 1, roundingMode: "trunc" })',
  ],
  [
    "javascript-time-ago",
    'import words from "javascript-time-ago/locale/de"; theirs.addLocale(words);',
    'new theirs("de").format(0, "round-minute", { now: 5_400_000 })',
    `formatRelative(0, de, { now: 5_400_000, units: [${LARGE}], numeric: "always", roundingMode: "halfExpand", nowBelow: 30_000 })`,
  ],
  ["parse-duration", "", 'theirs("1h 20m")', 'durationTotal(parseLocalizedDuration("1h 20m", en))'],
];

test.each(MIGRATIONS)("the manual's options give what %s does", (name, setup, theirs, ours) => {
  const [{ actual, expected }] = runExample(`
    import { durationTotal, formatRelative, humanize, parseLocalizedDuration } from "cldr-duration";
    import theirs from "${name}";
    ${LOCALE_IMPORTS} ${setup}
    [${ours}]; // [${theirs}]`);
  expect(actual).toEqual(expected);
});
