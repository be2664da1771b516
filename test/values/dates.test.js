import { durationBetween, durationTotal, formatDuration, formatRelative, humanize } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { Temporal as Polyfill } from "temporal-polyfill/implementation";
import { describe, expect, test } from "vitest";
import { createRandom } from "../support/random.js";
import { awkwardPairs, inZone, ZONES } from "../support/zones.js";
import {
  dayjs,
  FirestoreTimestamp,
  grpcMessage,
  internationalized,
  luxon,
  moment,
  protobuf1,
  protobuf2,
  protobufJsMessage,
  TZDate,
  throughJson,
} from "./libraries.js";

const INSTANT = Date.UTC(2026, 5, 17, 11, 55, 0, 250);
const FIELDS = { seconds: Math.floor(INSTANT / 1000), nanos: 250_000_000 };
const instantOf = (date) => durationBetween(0, date, { units: ["milliseconds"] }).milliseconds;

const DATES = {
  Firestore: FirestoreTimestamp.fromMillis(INSTANT),
  "@bufbuild/protobuf 1": protobuf1.Timestamp.fromDate(new Date(INSTANT)),
  "@bufbuild/protobuf 2": protobuf2.timestampFromMs(INSTANT),
  "protobuf.js": protobufJsMessage("Timestamp", FIELDS),
  Luxon: luxon.DateTime.fromMillis(INSTANT - 36e5, { zone: "Asia/Tokyo" }).plus({ hours: 1 }),
  "moment-timezone": moment.tz(INSTANT - 36e5, "Asia/Tokyo").add(1, "hour"),
  "Day.js": dayjs(INSTANT - 36e5)
    .utcOffset(330)
    .add(1, "hour"),
  Temporal: Temporal.Instant.fromEpochMilliseconds(INSTANT - 36e5)
    .toZonedDateTimeISO("Asia/Tokyo")
    .add("PT1H"),
};

describe.each(Object.entries(DATES))("a date of %s", (name, date) => {
  test("is its instant, also after a trip through JSON", () => {
    expect(instantOf(date)).toBe(INSTANT);
    expect(formatRelative(date, en, { now: INSTANT + 300_000 })).toBe("5 minutes ago");
    const json = name.endsWith("2") ? protobuf2.toJson(protobuf2.TimestampSchema, date) : throughJson(date);
    expect(instantOf(json)).toBe(INSTANT);
  });

  test("is never an amount", () => {
    for (const call of [() => humanize(date, en), () => durationTotal(date)]) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(/durationBetween or formatRelative/);
    }
    expect(() => formatDuration(date, en)).toThrow(TypeError);
  });
});

test("Firestore's JSON is no amount either", () => {
  for (const json of [throughJson(DATES.Firestore), { _seconds: 1, _nanoseconds: 0 }])
    expect(() => humanize(json, en)).toThrow(/durationBetween/);
});

test("a gRPC timestamp is read however its seconds are held, also before 1970 and after 2038", () => {
  for (const seconds of [FIELDS.seconds, -1, 2 ** 31 + 5, 2 ** 33]) {
    for (const options of [{}, { longs: String }, { longs: Number }]) {
      const message = grpcMessage("Timestamp", { seconds, nanos: 5e8 }, options);
      expect([message, throughJson(message)].map(instantOf)).toEqual([
        seconds * 1000 + 500,
        seconds * 1000 + 500,
      ]);
    }
  }
});

test("a whole-second timestamp is read where its type is known", () => {
  const { seconds } = FIELDS;
  for (const message of [
    protobufJsMessage("Timestamp", { seconds }),
    grpcMessage("Timestamp", { seconds }, { defaults: true }),
  ])
    expect(instantOf(message)).toBe(seconds * 1000);
  expect(() => humanize(protobufJsMessage("Timestamp", { seconds }), en)).toThrow(/durationBetween/);
  expect(() => instantOf(grpcMessage("Timestamp", { seconds }, {}))).toThrow(TypeError);
});

test("only the zoned date of @internationalized/date is an instant", () => {
  expect(instantOf(internationalized.fromAbsolute(INSTANT, "Asia/Tokyo"))).toBe(INSTANT);
  for (const date of [
    internationalized.parseDate("2026-06-17"),
    internationalized.parseDateTime("2026-06-17T11:55"),
  ])
    expect(() => instantOf(date)).toThrow(TypeError);
});

const ZONED = {
  Temporal: (instant, zone) => Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone),
  "temporal-polyfill": (instant, zone) =>
    Polyfill.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone),
  Luxon: (instant, zone) => luxon.DateTime.fromMillis(instant, { zone }),
  "moment-timezone": (instant, zone) => moment.tz(instant, zone),
};

describe.each(Object.entries(ZONED))("the zone of %s", (_name, zoned) => {
  const at = (text, zone = "Asia/Tokyo") => zoned(Date.parse(text), zone);

  test("is used where both dates carry it, whatever the host's is", () =>
    inZone("America/Los_Angeles", () => {
      const [birth, birthday] = [at("2008-03-01T00:30+09:00"), at("2026-03-01T00:30+09:00")];
      expect(durationBetween(birth, birthday).years).toBe(18);
      const [now, date] = [at("2026-06-17T23:00+09:00"), at("2026-06-18T01:00+09:00")];
      expect(formatRelative(date, en, { now, units: ["days"] })).toBe("tomorrow");
      expect(formatRelative(date, en, { now, units: ["days"], timeZone: "local" })).toBe("today");
      expect(
        formatRelative(date, en, { now: at("2026-06-17T23:00+09:00", "Asia/Seoul"), units: ["days"] }),
      ).toBe("today");
    }));

  test("is not used where it is UTC", () =>
    inZone("Asia/Tokyo", () => {
      const [now, date] = [at("2026-06-17T14:00Z", "UTC"), at("2026-06-17T16:00Z", "UTC")];
      expect(formatRelative(date, en, { now, units: ["days"] })).toBe("tomorrow");
      expect(formatRelative(date, en, { now, units: ["days"], timeZone: now })).toBe("today");
    }));

  // Temporal throws for some pairs in the hour of yesterday that St John's repeats.
  test.each(ZONES.filter((zone) => zone !== "America/St_Johns"))(
    "makes durationBetween equal Temporal in %s",
    (zone) => {
      const pairs = inZone(zone, () => awkwardPairs(createRandom(zone), 150));
      const minutesEast = (instant) => ZONED.Temporal(instant, zone).offsetNanoseconds / 6e10;
      inZone("Pacific/Chatham", () => {
        for (const [start, end] of pairs) {
          const { years, months, days, hours, minutes, seconds } = ZONED.Temporal(start, zone).until(
            ZONED.Temporal(end, zone),
            { largestUnit: "years" },
          );
          const results = [
            durationBetween(start, end, { timeZone: zoned(0, zone) }),
            durationBetween(start, end, { timeZone: minutesEast }),
            ...(zone === "UTC" ? [] : [durationBetween(zoned(start, zone), zoned(end, zone))]),
          ];
          for (const result of results)
            expect(result).toEqual({ years, months, days, hours, minutes, seconds });
        }
      });
    },
  );
});

test("a date with only an offset gives that offset as the zone", () => {
  const zones = [moment.parseZone("2026-01-01T00:00+09:00"), luxon.DateTime.fromMillis(0, { zone: "UTC+9" })];
  for (const timeZone of zones)
    expect(durationBetween(0, "1970-01-02", { units: ["hours"], timeZone })).toEqual({ hours: 15 });
});

test("a TZDate of date-fns carries its zone", () => {
  // It is past midnight in Tokyo, and not in New York.
  const [date, now] = [Date.UTC(2026, 5, 17, 12), Date.UTC(2026, 5, 17, 16)];
  const dayIn = (zone) =>
    formatRelative(new TZDate(date, zone), en, { now: new TZDate(now, zone), units: ["days"] });
  expect(["Asia/Tokyo", "America/New_York"].map(dayIn)).toEqual(["yesterday", "today"]);
  expect(formatRelative(date, en, { now, units: ["days"], timeZone: new TZDate(0, "Asia/Tokyo") })).toBe(
    "yesterday",
  );
});

test("a Luxon date with a misspelt zone is no zone", () => {
  const timeZone = luxon.DateTime.now().setZone("Europe/Berln");
  expect(() => formatRelative(0, en, { timeZone })).toThrow(/timeZone/);
});
