import { DurationFormatter, formatDuration, Precision } from "cldr-duration";
import ar from "cldr-duration/locale/ar";
import en from "cldr-duration/locale/en";
import hi from "cldr-duration/locale/hi";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill/implementation";
import { describe, expect, test } from "vitest";
import { anyDurationOptions, anyFields, anyLocale, fieldsOf } from "../support/arbitraries.js";
import { joinParts } from "../support/library.js";

const digital = { style: "digital" };
const minus = { negative: "minus" };

describe("the rules", () => {
  test.each([
    [{ hours: null, minutes: 5, seconds: undefined }, {}, "5 minutes"],
    [{ seconds: 1, hours: 2 }, {}, "2 hours, 1 second"],
    [{ nanoseconds: 10n ** 21n + 1n }, { style: "narrow" }, "1,000,000,000,000,000,000,001ns"],
    [{ seconds: 0.1 + 0.2 }, {}, "0.3 seconds"],
    [{ seconds: 1.5, milliseconds: 2.5 }, {}, "1 second, 2.5 milliseconds"],
    [{ hours: 1.9, minutes: 0 }, { precision: Precision.maxFraction(1) }, "1 hour"],
    [{ hours: 1.9 }, { roundingMode: "ceil" }, "1 hour"],
    [{ minutes: 1, seconds: 0.4 }, { precision: Precision.integer() }, "1 minute"],
    [{ hours: 0, minutes: 0 }, {}, "0 minutes"],
    [{ seconds: -0 }, {}, "0 seconds"],
    [{ seconds: -0.01 }, { ...minus, precision: Precision.fixedFraction(1) }, "0.0 seconds"],
    [{ hours: -0.5, minutes: -5 }, minus, "-5 minutes"],
    [{ hours: 0, minutes: -5 }, { ...minus, zeros: "show" }, "-0 hours, 5 minutes"],
    [
      { minutes: -1, seconds: -1.5 },
      { ...minus, precision: Precision.integer(), roundingMode: "floor" },
      "-1 minute, 2 seconds",
    ],
    [{ days: 1, hours: 2, minutes: 3 }, { list: "and" }, "1 day, 2 hours, and 3 minutes"],
    [{ seconds: 5 }, { clock: "hms", padClock: true }, "5 seconds"],
    [{ seconds: 5, milliseconds: 400 }, digital, "5s 400ms"],
    [{ minutes: 1, milliseconds: 1500 }, digital, "1:01.500"],
    [{ minutes: 1, seconds: 0, milliseconds: 0 }, digital, "1:00.000"],
    [{ minutes: 1, nanoseconds: 1.9 }, digital, "1:00.000000001"],
    [
      { minutes: 0, seconds: 2 ** 53 - 1, nanoseconds: 10n ** 18n + 1n },
      digital,
      "0:9007200254740991.000000001",
    ],
    [{ minutes: 1, seconds: 2.25 }, digital, "1:02.25"],
    [
      { minutes: 1, milliseconds: 256 },
      { ...digital, precision: Precision.fixedFraction(1), roundingMode: "halfExpand" },
      "1:00.3",
    ],
    [{ days: 2, hours: 0, minutes: 0 }, digital, "2d 0:00"],
    [{ days: 2000, hours: 1000, minutes: 0 }, digital, "2,000d 1000:00"],
    [{ days: -2, hours: -1, minutes: 0 }, { ...digital, ...minus }, "-2d 1:00"],
    [{ days: 2, hours: 5 }, digital, "2d 5h"],
    [{ days: 2 }, { ...digital, clock: "hm" }, "2d 0:00"],
    [{ seconds: 5 }, { ...digital, clock: "hm" }, "0:00:05"],
    [{ minutes: 0, seconds: -0.4 }, { ...digital, ...minus, precision: Precision.integer() }, "0:00"],
  ])("%o with %o", (fields, options, text) => {
    expect(formatDuration(fields, en, options)).toBe(text);
  });

  test("only the signed field of Arabic leaves its pattern without a number", () => {
    expect(formatDuration({ hours: -2, minutes: -2 }, ar, minus)).toBe("\u200e-2 ساعة ودقيقتان");
  });

  test("the native numbering system can be chosen", () => {
    expect(formatDuration({ hours: 1, minutes: 5 }, hi, { ...digital, numberingSystem: "deva" })).toBe(
      "१:०५",
    );
  });

  test("a Temporal.Duration's zero fields are not given", () => {
    expect(formatDuration(Temporal.Duration.from("PT2H40M"), en, digital)).toBe("2:40");
    expect(formatDuration(Temporal.Duration.from("PT2H"), en, { zeros: "show" })).toBe("2 hours");
    expect(formatDuration(new Temporal.Duration(), en)).toBe("0 seconds");
  });

  test("a class's getters are fields too", () => {
    class Lap {
      minutes = 1;
      get seconds() {
        return 2;
      }
    }
    expect(formatDuration(new Lap(), en)).toBe("1 minute, 2 seconds");
  });

  test("so are inherited and non-enumerable ones, and a hidden key is no error", () => {
    const hidden = Object.defineProperties({ hours: 1 }, { minutes: { value: 2 }, observer: { value: {} } });
    expect(formatDuration(hidden, en)).toBe("1 hour, 2 minutes");
    expect(formatDuration(Object.create(hidden), en)).toBe("1 hour, 2 minutes");
  });

  test("a clock's separators have no unit", () => {
    expect(
      new DurationFormatter(en, { ...digital, ...minus }).formatToParts({ minutes: -1, milliseconds: -5 }),
    ).toEqual([
      { type: "minusSign", value: "-", unit: "minute" },
      { type: "integer", value: "1", unit: "minute" },
      { type: "literal", value: ":" },
      { type: "integer", value: "00", unit: "second" },
      { type: "decimal", value: ".", unit: "second" },
      { type: "fraction", value: "005", unit: "second" },
    ]);
  });
});

describe("errors say what was wrong", () => {
  test.each([
    [undefined, TypeError, /duration must be an object/],
    [null, TypeError, /duration must be an object/],
    [5, TypeError, /duration must be an object/],
    ["PT1H", TypeError, /duration must be an object/],
    [[1], TypeError, /one of years, .*; got "0"/],
    [{ hours: undefined }, TypeError, /no field/],
    [{ hour: 1 }, TypeError, /hours, .*; got "hour"/],
    [{ hours: 1, constructor: 1 }, TypeError, /got "constructor"/],
    [{ hours: "1" }, TypeError, /hours must be a finite number/],
    [{ hours: Number.NaN }, RangeError, /hours must be a finite number/],
    [{ days: 1, hours: Infinity }, RangeError, /hours must be a finite number/],
    [{ hours: -1 }, RangeError, /negative must be "minus"/],
    [{ hours: 1, minutes: -0.5 }, RangeError, /minutes must be of the other fields' sign/],
  ])("in the duration %o", (fields, Failure, message) => {
    const formatter = new DurationFormatter(en);
    formatter.format({ hours: 1 });
    for (const method of ["format", "formatToParts"]) {
      expect(() => formatter[method](fields)).toThrow(Failure);
      expect(() => formatter[method](fields)).toThrow(message);
    }
  });

  test.each([
    ["style", "tiny", RangeError],
    ["style", 1, TypeError],
    ["roundingMode", "up", RangeError],
    ["negative", "abs", RangeError],
    ["zeros", true, TypeError],
    ["list", "or", RangeError],
    ["clock", "hs", RangeError],
    ["padClock", "yes", TypeError],
    ["numberingSystem", "arab", RangeError],
    ["precision", {}, TypeError],
    ["precision", null, TypeError],
  ])("in the option %s: %o", (name, value, Failure) => {
    expect(() => new DurationFormatter(en, { [name]: value })).toThrow(Failure);
    expect(() => new DurationFormatter(en, { [name]: value })).toThrow(`${name} must be`);
  });

  test("in a locale that was copied through JSON", () => {
    expect(() => new DurationFormatter(JSON.parse(JSON.stringify(en)))).toThrow("pass the tag");
  });

  test.each(["en", undefined, { tag: "en" }])("in the locale %o", (locale) => {
    expect(() => new DurationFormatter(locale)).toThrow(TypeError);
    expect(() => new DurationFormatter(locale)).toThrow("cldr-duration/locale/<tag>");
  });
});

describe("for any duration", () => {
  test("the parts join to the text, which is well formed, and the input is not changed", () => {
    fc.assert(
      fc.property(anyLocale, anyDurationOptions, anyFields, (locale, options, fields) => {
        // Writing to a frozen object throws.
        const formatter = new DurationFormatter(locale, Object.freeze(options));
        const text = formatter.format(Object.freeze(fields));
        const parts = formatter.formatToParts(fields);
        expect(joinParts(parts)).toBe(text);
        expect(text).not.toMatch(/^$|undefined|NaN|[{}]|e[-+]\d/);
        expect(parts.filter(({ value }) => !value)).toEqual([]);
      }),
    );
  });

  test("kept texts and layouts give what the parts do", () => {
    fc.assert(
      fc.property(
        anyLocale,
        fc.constantFrom("unit", "and"),
        fc.array(fieldsOf(fc.oneof(fc.nat(2), fc.nat(500)))),
        (locale, list, all) => {
          const formatter = new DurationFormatter(locale, { ...minus, list });
          for (const fields of [...all, ...all])
            expect(formatter.format(fields)).toBe(joinParts(formatter.formatToParts(fields)));
        },
      ),
    );
  });
});
