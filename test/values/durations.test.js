import {
  durationBetween,
  durationTotal,
  formatDuration,
  formatIsoDuration,
  humanize,
  humanizeRange,
  parseSystemDuration,
} from "cldr-duration";
import en from "cldr-duration/locale/en";
import { expect, test } from "vitest";
import {
  dayjs,
  googleProtobuf,
  grpcMessage,
  joda,
  luxon,
  moment,
  oldLuxons,
  pgInterval,
  protobuf1,
  protobuf2,
  protobufJsMessage,
  throughJson,
} from "./libraries.js";

const { Duration } = luxon;
const YMD = { units: ["years", "months", "days"] };
const compactly = (amount, options) => humanize(amount, en, { style: "short", ...options }).replace(/,/g, "");

test.each([
  [dayjs.duration(18, "year"), YMD, "18 yrs"],
  [dayjs.duration(14, "month"), YMD, "1 yr 2 mths"],
  [dayjs.duration(1, "year"), {}, "365 days"],
  [dayjs.duration({ years: 1, milliseconds: 5000 }), {}, "1 yr 5 sec"],
  [dayjs.duration({ years: 1 }).add(2, "month"), YMD, "1 yr 2 mths"],
  [dayjs.duration(1, "day"), { hoursPerDay: 8 }, "3 days"],
  [dayjs.duration({ days: 1 }), { hoursPerDay: 8 }, "1 day"],
  [Duration.fromObject({ days: 30 }), YMD, "1 mth"],
  [Duration.fromObject({ days: 365 }), YMD, "1 yr"],
  [Duration.fromObject({ months: 24 }), YMD, "2 yrs"],
  [Duration.fromObject({ years: 1 }), { units: ["months", "days"] }, "12 mths"],
  [Duration.fromObject({ years: 1.5 }), {}, "1 yr 6 mths"],
  [Duration.fromObject({ months: 1.5 }), {}, "1 mth 15 days"],
  [Duration.fromObject({ years: 1, months: 11, days: 20 }), { maxUnits: 2 }, "2 yrs"],
  [Duration.fromObject({ months: 1, days: 2 }), { units: ["days"] }, "32 days"],
  [Duration.fromObject({ months: 1, days: 2 }), { units: ["days"], hoursPerDay: 8 }, "32 days"],
  [Duration.fromObject({ months: 1, days: 2 }), { units: ["days"], daysPerMonth: 20 }, "22 days"],
  [Duration.fromObject({ months: 2 }).minus({ days: 2 }), YMD, "1 mth 28 days"],
  [Duration.fromObject({ years: 1 }).minus({ months: 1 }), {}, "11 mths"],
  [Duration.fromObject({ days: 30 }, { conversionAccuracy: "longterm" }), YMD, "30 days"],
  [moment.duration(2, "weeks"), {}, "14 days"],
  [moment.duration(18, "years"), YMD, "18 yrs"],
  [moment.duration(1, "month").subtract(2, "days"), {}, "28 days"],
  [moment.duration(1, "year").subtract(1, "month"), {}, "11 mths"],
  [Temporal.Duration.from("PT1H").add("PT30M").negated(), {}, "-1 hr 30 min"],
])("%#: %s with %j is %s", (duration, options, text) => {
  expect(compactly(duration, options)).toBe(text);
});

test.each([
  Duration.fromObject({ years: 1, quarters: 1, months: 2, weeks: 1, days: -3 }),
  Duration.fromObject({ years: 1, months: 1 }, { conversionAccuracy: "longterm" }),
  dayjs.duration({ years: 1, months: 2, days: 3 }),
  dayjs.duration(5, "month").subtract(1, "hour"),
  moment.duration({ years: 1, months: 2, days: -3 }),
])("%s has the length that its library gives it", (duration) => {
  expect(durationTotal(duration)).toBeCloseTo(duration.toMillis?.() ?? duration.asMilliseconds(), 3);
});

test.each([
  Duration.fromObject({ months: 1, hours: 1.5 }),
  moment.duration({ months: 1, minutes: 90 }),
  dayjs.duration({ months: 1, hours: 1, minutes: 30 }),
  Temporal.Duration.from({ months: 1, minutes: 90 }),
  pgInterval("1 mon 01:30:00"),
])("%# prints the same after a trip through JSON", (duration) => {
  expect([duration, throughJson(duration)].map((amount) => compactly(amount))).toEqual(
    Array(2).fill("1 mth 1 hr 30 min"),
  );
});

test.each([
  ["00:00:00", "0 sec"],
  ["-1 days +02:00:00", "-22 hr"],
  ["00:00:01.500123", "1.500123 sec"],
])("pg's interval %s is %s", (text, expected) => {
  for (const amount of [pgInterval(text), throughJson(pgInterval(text))])
    expect(compactly(amount, { precision: 6 })).toBe(expected);
});

const protobufDurations = (fields) => [
  new protobuf1.Duration({ ...fields, seconds: BigInt(fields.seconds) }),
  protobuf2.create(protobuf2.DurationSchema, { ...fields, seconds: BigInt(fields.seconds) }),
  protobufJsMessage("Duration", fields),
];

test.each([
  [{ seconds: 90 }, 90_000],
  [{ seconds: 0 }, 0],
  [{ seconds: 0, nanos: 5e6 }, 5],
  [{ seconds: -90, nanos: -5e8 }, -90_500],
  [{ seconds: 2 ** 33 }, 2 ** 33 * 1000],
])("protobuf's %j is an amount, and never a date", (fields, milliseconds) => {
  const typed = protobufDurations(fields);
  const untyped = [
    typed[2],
    ...[{}, { longs: String }].map((options) => grpcMessage("Duration", fields, options)),
  ];
  for (const amount of [...typed, ...untyped, ...untyped.map(throughJson)])
    expect(durationTotal(amount)).toBe(milliseconds);
  expect(durationTotal(parseSystemDuration(throughJson(typed[0]), "protobuf"))).toBe(milliseconds);
  for (const amount of typed) expect(() => durationBetween(0, amount)).toThrow(TypeError);
});

test.each([
  Temporal.Duration.from({ seconds: 90 }),
  Duration.fromMillis(90),
  moment.duration(90),
  dayjs.duration(90),
  pgInterval("00:00:30"),
])("%# is never a date", (duration) => {
  expect(() => durationBetween(0, duration)).toThrow(TypeError);
});

test("a range compares its ends by their library's lengths", () => {
  const [days, year] = [{ days: 362 }, { years: 1 }].map((fields) => Duration.fromObject(fields));
  expect(humanizeRange(days, year, en)).toBe("362 days – 1 year");
  expect(() => humanizeRange(year, days, en)).toThrow(RangeError);
});

test.each(oldLuxons)("the durations of an old Luxon read as those of the newest", (old) => {
  for (const fields of [{ days: 365 }, { quarters: 1, days: 2 }, { months: 2, days: -2 }, { hours: 1.5 }]) {
    for (const options of [{}, YMD, { units: ["days"] }])
      expect(compactly(old.Duration.fromObject(fields), options)).toBe(
        compactly(Duration.fromObject(fields), options),
      );
  }
  expect(humanize(old.Duration.fromObject({ hours: 2, minutes: 70 }), en)).toBe("3 hours, 10 minutes");
  expect(() => humanize(old.Duration.invalid("no reason"), en)).toThrow();
});

test("pg's zero interval, and a protobuf duration whose nanos are not set", () => {
  expect(formatDuration(pgInterval("00:00:00"), en)).toBe("0 seconds");
  expect(formatIsoDuration(pgInterval("1 year 2 mons 3 days 04:05:06.5"))).toBe("P1Y2M3DT4H5M6.5S");
  expect(humanize({ seconds: 90, nanos: undefined }, en)).toBe("1 minute, 30 seconds");
});

test.each([
  ["js-joda's Duration", joda.Duration.ofSeconds(90), String, "1 minute, 30 seconds"],
  ["js-joda's Period", joda.Period.ofDays(3), String, "3 days"],
  [
    "google-protobuf's Duration",
    new googleProtobuf.Duration().setSeconds(90),
    (message) => message.toObject(),
    "1 minute, 30 seconds",
  ],
])("%s is refused for its class, and read once it is converted", (_name, duration, convert, text) => {
  for (const call of [
    (amount) => humanize(amount, en),
    (amount) => formatDuration(amount, en),
    durationTotal,
    formatIsoDuration,
  ])
    expect(() => call(duration)).toThrow(/^The duration is of a class that cannot be read/);
  expect(humanize(convert(duration), en)).toBe(text);
});

test("google-protobuf's Timestamp is refused as a date", () => {
  expect(() => humanize(new googleProtobuf.Timestamp().setSeconds(90), en)).toThrow("durationBetween");
});
