// The options that docs/migrating.md gives for each library, against that library's own text.

import { expect, test } from "vitest";
import { cellsOf, LOCALE_IMPORTS, read } from "./pages.js";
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

const MS_SECTION = read("docs/migrating.md").split("## From ms\n")[1].split("\n## ")[0];
const [MS_CALLS, MS_DIFFERENCES] = MS_SECTION.match(/(?:^\|.*\n)+/gm).map((table) =>
  cellsOf(table)
    .slice(1)
    .map((row) => row.map((cell) => cell.slice(1, -1))),
);

/** For each call of `ms`, as text: what the package gives, and what the calls in the manual's table give. */
function compareWithMs(calls) {
  const ours = Object.fromEntries(MS_CALLS);
  const [{ actual }] = runExample(`
    import { durationTotal, humanize, parseLocalizedDuration } from "cldr-duration";
    import theirs from "ms";
    ${LOCALE_IMPORTS}
    const oneUnit = ${/`oneUnit` is `(.*?)`/.exec(MS_SECTION)[1]};
    const print = (number, long) => (long ? ${ours["ms(number, { long: true })"]} : ${ours["ms(number)"]});
    const parse = (text) => ${ours["ms(text)"]};
    const ours = (value, options) => (typeof value === "string" ? parse(value) : print(value, options?.long));
    function resultOf(call, ms) {
      try {
        return String(call(ms));
      } catch (error) {
        return error.name;
      }
    }
    [${calls.map((call) => `(ms) => ${call}`)}].map((call) => [resultOf(call, theirs), resultOf(call, ours)]); // []`);
  return actual;
}

test("the manual's table gives what ms does", () => {
  const numbers = [1_000, 1_499, 2_500, -2_500, 59_499, 90_000, 9e6, -108e5, 864e5, 1_296e6, 3_456e7];
  const texts = [
    "100",
    ".5ms",
    "3 msecs",
    "5s",
    "1m",
    "2.5 hrs",
    "-1h",
    "10H",
    "-3 days",
    "1w",
    "1y",
    "2 yrs",
  ];
  const calls = [
    ...[0, 999, ...numbers].map((number) => `ms(${number})`),
    ...numbers.map((number) => `ms(${number}, { long: true })`),
    ...texts.map((text) => `ms("${text}")`),
  ];
  const results = compareWithMs(calls);
  expect(results.map(([, ours]) => ours)).toEqual(results.map(([theirs]) => theirs));
  expect(results.filter(([theirs]) => !/\d/.test(theirs))).toEqual([]);
});

test("the manual's differences from ms are real", () => {
  expect(compareWithMs(MS_DIFFERENCES.map(([call]) => call))).toEqual(
    MS_DIFFERENCES.map(([, ...results]) => results),
  );
});
