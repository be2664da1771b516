import { durationTotal, parseSystemDuration } from "cldr-duration";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { outcomeOf } from "../support/parsed.js";

test.each(readCases("systems"))("$format: $text", ({ format, text, microseconds }) => {
  expect(durationTotal(parseSystemDuration(text, format), "microseconds")).toBe(Number(microseconds));
});

const clock = (sign) => ({ hours: 4 * sign, minutes: 5 * sign, seconds: 6 * sign });

// The Postgres rows are those of its manual's table of interval output styles.
test.each([
  ["go", "0", {}],
  ["go", "-1.5µs", { microseconds: -1, nanoseconds: -500 }],
  ["go", "1s.5h1.s", { seconds: 2, minutes: 30 }],
  [
    "go",
    "2562047h47m16.854775807s",
    { hours: 2562047, minutes: 47, seconds: 16, milliseconds: 854, microseconds: 775, nanoseconds: 807 },
  ],
  ["protobuf", "-0.000000001s", { nanoseconds: -1 }],
  ["dotnet", "3:04:05:06,5", { days: 3, ...clock(1), milliseconds: 500 }],
  ["python", "-1 04:05:06", { days: -1, ...clock(1) }],
  ["python", "-1 days +04:05:06", { days: -1, ...clock(1) }],
  ["postgres", "-1 4:05:06", { days: -1, ...clock(-1) }],
  ["postgres", "-1-2", { years: -1, months: -2 }],
  ["postgres", "-1-2 +3 -4:05:06", { years: -1, months: -2, days: 3, ...clock(-1) }],
  ["postgres", "-1 years -2 mons +3 days -04:05:06", { years: -1, months: -2, days: 3, ...clock(-1) }],
  [
    "postgres",
    "@ 1 year 2 mons -3 days 4 hours 5 mins 6 secs ago",
    { years: -1, months: -2, days: 3, ...clock(-1) },
  ],
  ["postgres", "P-1Y-2M3DT-4H-5M-6S", { years: -1, months: -2, days: 3, ...clock(-1) }],
  ["postgres", "1 mon", { months: 1 }],
  ["postgres", "@ 0", {}],

  ["go", "1d", "syntax"],
  ["go", "5", "syntax"],
  ["go", "1h-5m", "syntax"],
  ["protobuf", "1m", "syntax"],
  ["dotnet", "25:00:00", "syntax"],
  ["python", "1.02:03:04", "syntax"],
  ["postgres", "", "syntax"],
  ["postgres", "@ ago", "syntax"],
  ["postgres", "infinity", "syntax"],
  ["protobuf", "9007199254740992s", "range"],
])("%s: %j", (format, text, expected) => {
  expect(outcomeOf(() => parseSystemDuration(text, format))).toEqual(expected);
});

test("the format is never guessed", () => {
  expect(() => parseSystemDuration("1h")).toThrow(TypeError);
  expect(() => parseSystemDuration("1h", "constructor")).toThrow(/one of go, protobuf/);
  expect(() => parseSystemDuration(1, "go")).toThrow(TypeError);
});
