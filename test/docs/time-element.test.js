// The manual's recipe for `<time datetime>`, against HTML's "valid duration string":
// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#valid-duration-string

import { expect, test } from "vitest";
import { EXAMPLES } from "./pages.js";
import { runExample } from "./run-example.js";

const [SECOND, MINUTE, HOUR, DAY] = [1e3, 6e4, 36e5, 864e5];
const YEAR = 31_556_952 * SECOND;

/** The form that is based on ISO 8601. It needs a component, and so does its `T`. */
const VALID = /^P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d{1,3}))?S)?)?$/;

/** The milliseconds of a valid duration string. Any other text is returned as it is. */
function millisecondsOf(text) {
  const match = VALID.exec(text);
  if (!match) return text;
  const [, days = 0, hours = 0, minutes = 0, seconds = 0, fraction = ""] = match;
  return days * DAY + hours * HOUR + minutes * MINUTE + seconds * SECOND + Number(fraction.padEnd(3, "0"));
}

/** An amount, and its size to the nearest millisecond. */
const AMOUNTS = [
  [0, 0],
  ["-PT0S", 0],
  [{}, 0],
  ["P2W", 14 * DAY],
  ["P1.5W", 10.5 * DAY],
  [{ weeks: 1, days: 2, minutes: 90 }, 9 * DAY + 90 * MINUTE],
  ["P1Y", YEAR],
  [{ months: 14 }, (14 * YEAR) / 12],
  ["PT1.23456S", 1_235],
  ["PT0.0004S", 0],
  [-0.4, 0],
  [59_999.9, MINUTE],
  [{ seconds: 1, microseconds: 2_600, nanoseconds: 7 }, 1_003],
  [-5_000, 5 * SECOND],
  ["-P1W2DT3H", 9 * DAY + 3 * HOUR],
  [{ hours: 1, minutes: -15 }, 45 * MINUTE],
  // From a millisecond to centuries, of both signs, with a fraction that rounds down and one that rounds up.
  ...Array.from({ length: 28 }, (_, power) => 3 ** power).flatMap((whole) => [
    [whole + 0.25, whole],
    [-whole - 0.75, whole + 1],
  ]),
];

test("the grammar refuses what HTML does", () => {
  const invalid = ["P", "PT", "P1DT", "P2W", "P1Y", "P1M", "-PT5S", "PT1.2345S", "PT1.S", "PT1.5H"];
  expect(invalid.filter((text) => VALID.test(text))).toEqual([]);
});

test("the recipe writes each amount as a valid duration string of its size", () => {
  const { code } = EXAMPLES.find(({ code }) => code.includes("const datetimeOf"));
  const amounts = JSON.stringify(AMOUNTS.map(([amount]) => amount));
  const { actual } = runExample(`${code}\n${amounts}.map(datetimeOf); // []`).at(-1);
  expect(actual.map(millisecondsOf)).toEqual(AMOUNTS.map(([, milliseconds]) => milliseconds));
});
