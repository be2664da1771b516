import { durationBetween } from "cldr-duration/between";
import { Temporal } from "temporal-polyfill/implementation";
import { expect, test, vi } from "vitest";
import { requireTool } from "../../scripts/install.js";
import { inZone } from "../support/zones.js";

const utc = (start, end, ...units) => durationBetween(start, end, { units, timeZone: "UTC" });

test.each([
  ["2008-06-15", "2026-06-15", { years: 18 }],
  ["2008-06-15", "2026-06-14T23:59:59.999", { years: 17 }],
  ["2008-02-29", "2026-02-28", { years: 17 }],
  ["2026-01-31", "2026-02-28", { months: 0, days: 28 }],
  ["2026-03-31", "2026-02-28", { months: -1, days: 0 }],
  ["2024-01-01", "2025-03-01", { years: 1, days: 59 }],
  ["2024-01-01", "2024-02-16T05:00", { months: 1, weeks: 2, hours: 29 }],
  ["2024-01-01", "2024-01-02T00:00:00.005", { hours: 24, microseconds: 5000, nanoseconds: 0 }],
  ["0050-01-01", "0150-01-01", { years: 100, days: 0 }],
  ["-000004-02-29", "0000-03-01", { years: 4, days: 1 }],
  [-8.64e15, 8.64e15, { years: 547_581, months: 4, days: 24 }],
])("from %s to %s is %j", (start, end, fields) => {
  expect(utc(start, end, ...Object.keys(fields).reverse())).toStrictEqual(fields);
});

test("by default it has six fields, zeros included", () => {
  expect(durationBetween(1000, 0)).toStrictEqual({
    years: 0,
    months: 0,
    days: 0,
    hours: 0,
    minutes: 0,
    seconds: -1,
  });
});

test("text without an offset is read in the zone, as Date reads a local time", () => {
  const since1970 = (text, timeZone) =>
    durationBetween(0, text, { units: ["milliseconds"], timeZone }).milliseconds;
  expect(since1970("1970-01-02", "+05:30")).toBe(18.5 * 3_600_000);
  expect(since1970("1970-01-01 01:00:00,5+01", "-08:00")).toBe(500);
  // A skipped midnight, a repeated hour, and an offset with seconds.
  for (const text of ["2018-11-04T00:00", "2018-02-17T23:30", "1900-01-01T00:00"])
    inZone("America/Sao_Paulo", () => expect(since1970(text)).toBe(new Date(text).getTime()));
});

test("where the clocks go back across midnight, the answer is the elapsed time", () => {
  const between = () =>
    durationBetween("2007-11-03T23:30-03:30", "2007-11-04T00:00-02:30", { units: ["days", "minutes"] });
  expect(inZone("America/St_Johns", between)).toEqual({ days: 0, minutes: -30 });
});

test("the dates of Temporal, Luxon, moment and Day.js are taken, and their durations are not", () => {
  const require = requireTool("peers");
  const [{ DateTime, Settings }, moment, dayjs] = ["luxon", "moment", "dayjs"].map((name) => require(name));
  // Luxon would ask Intl for these.
  Object.assign(Settings, { defaultLocale: "en", defaultZone: "utc" });
  const instant = Temporal.Instant.fromEpochMilliseconds(86_400_000);
  const plain = Temporal.PlainDate.from("1970-01-02");
  const dates = [instant, plain, plain.toPlainDateTime(), "1970-01-02T01:00+01:00[Europe/Paris][u-ca=roc]"];
  for (const date of [...dates, new Date(864e5), DateTime.fromMillis(864e5), moment(864e5), dayjs(864e5)])
    expect(utc(0, date, "hours")).toEqual({ hours: 24 });
  expect(() => utc(0, moment.duration(5), "hours")).toThrow(TypeError);
  expect(() => utc(0, DateTime.invalid("test"), "hours")).toThrow(RangeError);
});

test.each([
  new Date(Number.NaN),
  Number.NaN,
  8.64e15 + 1,
  "",
  "2026-02-29",
  "2026-13-01",
  "2026-01-00",
  "2026-01-01T24:00",
  "2026-01-01T10:00+25:00",
  "2026-01-01T10:00[Europe/Paris]",
  "01/02/2026",
  "+275761-01-01",
])("%o is a RangeError that names it", (date) => {
  expect(() => durationBetween(0, date)).toThrow(RangeError);
  expect(() => durationBetween(date, 0)).toThrow(/^start must be/);
});

test.each([
  [{ timeZone: "Europe/Berlin" }, RangeError],
  [{ timeZone: "+24:00" }, RangeError],
  [{ timeZone: 0 }, TypeError],
  [{ units: [] }, RangeError],
  [{ units: ["day"] }, RangeError],
])("the option %j is refused by name", (options, Failure) => {
  expect(() => durationBetween(0, 0, options)).toThrow(Failure);
  expect(() => durationBetween(0, 0, options)).toThrow(`${Object.keys(options)[0]} must be`);
});

test("the work does not grow with the distance", () => {
  const timeZone = vi.fn(() => 60);
  durationBetween(-8.64e15, 8.64e15, { timeZone });
  expect(timeZone.mock.calls.length).toBeLessThan(20);
});

test("a date that the zone skipped counts as a day, as in Temporal", () => {
  const fields = inZone("Pacific/Apia", () =>
    durationBetween("2011-12-31T00:30", "2011-12-29T23:45", { units: ["days", "minutes"] }),
  );
  expect(fields).toEqual({ days: -1, minutes: -45 });
});
