// What ECMA-402 lets a program observe, on a minified bundle as an app would ship it.

import { runInThisContext } from "node:vm";
import { Temporal } from "temporal-polyfill/implementation";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { joinParts } from "../support/library.js";
import { FIELDS } from "../support/names.js";

const minified = bundleApp(
  `import { createDurationFormat } from "cldr-duration/intl";
   ${["en", "de", "he", "sr", "es-419", "es", "zh", "zh-Hant", "pt-PT"].map((tag, index) => `import l${index} from "cldr-duration/locale/${tag}";`).join("")}
   export const create = () => createDurationFormat([l0, l1, l2, l3, l4, l5, l6, l7, l8]);`,
  { globalName: "app" },
);
const create = runInThisContext(`(() => { ${minified}; return app.create; })()`);
const DurationFormat = create();
const { prototype } = DurationFormat;

const format = (options, duration) => new DurationFormat("en", options).format(duration);
const attributes = (target, key) => {
  const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(target, key);
  return [writable, enumerable, configurable];
};

/** An object that notes each property read from it, and each conversion of a value. */
function watched(log, values) {
  const get = (_target, key) => {
    log.push(key);
    const convert = () => log.push(`convert ${key}`) && values[key];
    return key in values ? { [Symbol.toPrimitive]: convert } : undefined;
  };
  return new Proxy({}, { get });
}

describe("the constructor and its prototype", () => {
  test.each([
    [{ DurationFormat }, "DurationFormat", 0],
    [DurationFormat, "supportedLocalesOf", 1],
    [prototype, "format", 1],
    [prototype, "formatToParts", 1],
    [prototype, "resolvedOptions", 0],
  ])("%# have a built-in's names and lengths", (owner, name, length) => {
    expect([owner[name].name, owner[name].length]).toEqual([name, length]);
    for (const key of ["name", "length"]) expect(attributes(owner[name], key)).toEqual([false, false, true]);
    if (name === "DurationFormat") return;
    expect(attributes(owner, name)).toEqual([true, false, true]);
    expect(() => Reflect.construct(Object, [], owner[name])).toThrow(TypeError);
  });

  test("have a built-in's other properties, and instances have none", () => {
    expect(attributes(DurationFormat, "prototype")).toEqual([false, false, false]);
    expect(attributes(prototype, "constructor")).toEqual([true, false, true]);
    expect(attributes(prototype, Symbol.toStringTag)).toEqual([false, false, true]);
    expect(String(new DurationFormat())).toBe("[object Intl.DurationFormat]");
    expect(Reflect.ownKeys(new DurationFormat())).toEqual([]);
    expect(Object.isExtensible(new DurationFormat())).toBe(true);
  });

  test("need `new`, and can be extended", () => {
    class Long extends DurationFormat {}
    expect(() => DurationFormat()).toThrow(TypeError);
    expect(new Long("de", { style: "long" }).format({ days: 2 })).toBe("2 Tage");
    expect(DurationFormat.supportedLocalesOf.call(undefined, "de")).toEqual(["de"]);
  });

  test.each([true, false])("check their receiver first (WeakMap: %s)", (hasWeakMap) => {
    if (!hasWeakMap) vi.stubGlobal("WeakMap", undefined);
    const Made = create();
    vi.unstubAllGlobals();
    const real = new Made();
    expect(real.format({ days: 1 })).toBe("1 day");
    for (const method of ["format", "formatToParts", "resolvedOptions"]) {
      for (const receiver of [
        undefined,
        null,
        1,
        "",
        Symbol(),
        {},
        Made,
        Made.prototype,
        Object.create(real),
        { ...real },
      ]) {
        expect(() => Made.prototype[method].call(receiver, "bad")).toThrow(TypeError);
      }
    }
  });
});

describe("options", () => {
  test("are read once each, in order", () => {
    const log = [];
    new DurationFormat("en", watched(log, { style: "long", fractionalDigits: 2 }));
    const units = FIELDS.flatMap((name) => [name, `${name}Display`]);
    expect(log).toEqual([
      "localeMatcher",
      "numberingSystem",
      "style",
      "convert style",
      ...units,
      "fractionalDigits",
      "convert fractionalDigits",
    ]);
  });

  test("that are absent inherit nothing", () => {
    Object.defineProperty(Object.prototype, "style", { value: "long", configurable: true });
    onTestFinished(() => delete Object.prototype.style);
    expect(new DurationFormat("en").resolvedOptions().style).toBe("short");
  });

  test.each([
    [null, TypeError],
    ["long", TypeError],
    [{ style: Symbol("long") }, TypeError],
    [{ style: null }, RangeError],
    [{ localeMatcher: "closest" }, RangeError],
    [{ numberingSystem: "ab" }, RangeError],
    [{ numberingSystem: "latn-" }, RangeError],
    [{ days: "numeric" }, RangeError],
    [{ milliseconds: "2-digit" }, RangeError],
    [{ hours: "numeric", minutes: "long" }, RangeError],
    [{ milliseconds: "numeric", nanoseconds: "short" }, RangeError],
    [{ style: "digital", millisecondsDisplay: "always" }, RangeError],
    [{ fractionalDigits: 10 }, RangeError],
    [{ fractionalDigits: Number.NaN }, RangeError],
    [{ fractionalDigits: 1n }, TypeError],
  ])("%# that are wrong are refused", (options, Failure) => {
    expect(() => new DurationFormat("en", options)).toThrow(Failure);
  });

  test("resolve to a new object each time", () => {
    const formatter = new DurationFormat("en", { minutes: "numeric", fractionalDigits: "2.9" });
    formatter.resolvedOptions().minutes = "long";
    expect(formatter.resolvedOptions()).toMatchObject({
      minutes: "numeric",
      seconds: "2-digit",
      secondsDisplay: "always",
      fractionalDigits: 2,
    });
  });
});

describe("locales", () => {
  test.each([
    [undefined, "en", "en"],
    ["DE-at", "de", "de"],
    ["iw", "he", "he"],
    [["tlh", "de"], "de", "de"],
    [{ 0: "he", length: 0 }, "en", "en"],
    [{ 1: { toString: () => "de" }, length: "2" }, "de", "de"],
    [{ [Symbol.toStringTag]: "Intl.Locale", toString: () => "de" }, "de", "de"],
    ["es-MX", "es", "es-419"],
    ["zh-TW", "zh", "zh-Hant"],
    ["sr-Thai-RS", "sr", "sr"],
    ["pt-BR", "pt", "pt-PT"],
    ["de-u-ca-roc-nu-thai-x-nu-arab", "de-u-nu-thai", "de-u-nu-thai"],
    ["de-x-u-nu-thai", "de", "de"],
    ["de-u-nu-thai-arab", "de", "de"],
    ["de-u-nu-native", "de", "de"],
    ["tlh-u-nu-thai", "en", "en"],
  ])("%j resolves by lookup to %s, and by best fit to %s", (locales, lookup, bestFit) => {
    const resolve = (localeMatcher) =>
      new DurationFormat(locales, { localeMatcher }).resolvedOptions().locale;
    expect([resolve("lookup"), resolve("best fit"), resolve()]).toEqual([lookup, bestFit, bestFit]);
  });

  test.each([
    "",
    "e",
    "root",
    "en_US",
    " en",
    "en-",
    "en-ß",
    "\u212aa",
    "x-foo",
    "i-klingon",
    "de-1996-1996",
    "en-u",
    "en-u-nu-latn-u-ca",
    "en-t-h0",
    "en-US-Latn",
  ])("%j is not a tag", (tag) => {
    expect(() => new DurationFormat(["en", tag])).toThrow(RangeError);
    expect(() => DurationFormat.supportedLocalesOf(tag)).toThrow(RangeError);
  });

  test.each([[null], [[undefined]], [[1]], [{ length: Symbol() }], [{ length: 1n }]])(
    "%# of the wrong type are refused",
    (locales) => {
      expect(() => new DurationFormat(locales)).toThrow(TypeError);
    },
  );

  test("are supported in canonical form, once each", () => {
    expect(
      DurationFormat.supportedLocalesOf(["DE-ch", "tlh", "de-CH", "zh-cn"], { localeMatcher: "lookup" }),
    ).toEqual(["de-CH", "zh-CN"]);
    expect(DurationFormat.supportedLocalesOf("de", "ignored")).toEqual(["de"]);
    expect(DurationFormat.supportedLocalesOf()).toEqual([]);
    expect(() => DurationFormat.supportedLocalesOf("de", null)).toThrow(TypeError);
  });

  test("the numberingSystem option outranks the extension, unless it is unknown", () => {
    const resolve = (numberingSystem) =>
      new DurationFormat("en-u-nu-thai", { numberingSystem }).resolvedOptions();
    expect(resolve("DEVA")).toMatchObject({ locale: "en", numberingSystem: "deva" });
    expect(resolve("unknown")).toMatchObject({ locale: "en-u-nu-thai", numberingSystem: "thai" });
  });
});

describe("durations", () => {
  test("are read in alphabetical order, each converted at once", () => {
    const log = [];
    format({}, watched(log, { hours: 1 }));
    expect(log).toEqual([
      "days",
      "hours",
      "convert hours",
      ...FIELDS.filter((name) => !/days|hours/.test(name)).sort(),
    ]);
  });

  // These are the inputs on which V8 departs from the standard, so the values follow from its text.
  test.each([
    [{ style: "digital", hoursDisplay: "auto" }, { days: 1, minutes: 1, seconds: 2 }, "1 day, 01:02"],
    [{ minutes: "numeric" }, { hours: -1, minutes: -1 }, "-1 hr, 1:00"],
    [{ seconds: "2-digit" }, { minutes: 1, milliseconds: 50 }, "1 min, 00.05"],
    [{ style: "digital" }, { seconds: 1, nanoseconds: 2 ** 53 - 1 }, "0:00:9007200.254740991"],
    [{ style: "digital" }, { nanoseconds: 2 ** 80 }, "0:00:1208925819614629.174706176"],
    [{ style: "narrow" }, { microseconds: 2 ** 70 }, "1,180,591,620,717,411,303,424μs"],
    [
      { style: "digital" },
      { seconds: 2 ** 53 - 1, nanoseconds: 999_999_999 },
      "0:00:9007199254740991.999999999",
    ],
  ])("%j prints %j by the standard", (options, duration, text) => {
    expect(format(options, duration)).toBe(text);
    expect(joinParts(new DurationFormat("en", options).formatToParts(duration))).toBe(text);
  });

  test("may be all zero, strings of digits, or carry other properties", () => {
    expect(format({}, { seconds: -0 })).toBe("");
    expect(format({}, { days: "2", hours: null, hour: 5 })).toBe("2 days");
    expect(format({}, { years: 2 ** 32 - 1 })).toBe("4,294,967,295 yrs");
  });

  test.each([
    [undefined, TypeError],
    [5, TypeError],
    [{}, TypeError],
    [{ year: 1 }, TypeError],
    [{ days: 1n }, TypeError],
    [{ days: 1.5 }, RangeError],
    [{ days: Infinity }, RangeError],
    [{ days: "x" }, RangeError],
    [{ days: 1, seconds: -1 }, RangeError],
    [{ weeks: -(2 ** 32) }, RangeError],
    [{ days: 104_249_991_375 }, RangeError],
    [{ seconds: 2 ** 53 - 1, milliseconds: 999, nanoseconds: 1_000_000 }, RangeError],
    [{ nanoseconds: Number.MAX_VALUE }, RangeError],
    [" PT1H", RangeError],
    ["P1.5D", RangeError],
  ])("%# that are wrong are refused", (duration, Failure) => {
    expect(() => format({}, duration)).toThrow(Failure);
  });

  test("from Temporal are read by their slots, whatever has become of their getters", () => {
    vi.stubGlobal("Temporal", Temporal);
    onTestFinished(() => vi.unstubAllGlobals());
    const formatter = new (create())("en");
    const duration = Temporal.Duration.from({ hours: 1, milliseconds: 1500 });
    Object.defineProperty(duration, "hours", { get: () => 9 });
    expect(formatter.format(duration)).toBe("1 hr, 1,500 ms");
  });
});
