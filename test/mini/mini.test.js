import * as full from "cldr-duration";
import { dative } from "cldr-duration/cases/de";
import plainEn, { relative as en } from "cldr-duration/locale/en";
import { availableLocales, loadLocale } from "cldr-duration/locales";
import { formatRelative, humanize } from "cldr-duration/mini";
import { describe, expect, test, vi } from "vitest";
import { randomAmount } from "../support/compiled.js";
import { unlisted, withGetters } from "../support/hidden-options.js";
import { deepFreeze, joinParts } from "../support/library.js";
import { FIELDS, MODES, STYLES, WIDTHS } from "../support/names.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";
import { awkwardPairs, inZone, ZONES } from "../support/zones.js";

const customized = full.customizeLocale(en, {
  units: { compact: { hours: "{0}hrs" } },
  list: { long: " + " },
  relative: { long: { now: "just now", future: "{0} left", past: { hours: { one: "an hour ago" } } } },
});
const locales = [...(await Promise.all(availableLocales.map(loadLocale))), ...Array(20).fill(customized)].map(
  deepFreeze,
);

const someOf = (random, names) => [random.pick(names), ...names.filter(() => random.oneIn(2))];

const humanizeOptions = (random) =>
  random.options(2, {
    style: [...STYLES, "compact", "digital", "digital"],
    units: [someOf(random, FIELDS.slice(2, 8))],
    maxUnits: [1, 2, 3, Infinity],
    inputUnit: ["seconds", "milliseconds"],
    roundingMode: MODES,
    placeholder: ["–"],
  });

describe("humanize", () => {
  test("prints what the full one does, in every locale and with any mix of its options", () => {
    const random = createRandom("mini");
    for (const locale of [...locales, dative]) {
      for (const options of random.times(sweep(20), () => humanizeOptions(random))) {
        const humanizer = new full.Humanizer(locale, options);
        const limit = options.inputUnit === "seconds" ? 1e12 : 1e15;
        const amounts = [0, -0.2, ...random.times(8, () => randomAmount(random, options) % limit)];
        const differing = amounts.find(
          (amount) => humanize(amount, locale, options) !== humanizer.format(amount),
        );
        if (differing !== undefined)
          expect(humanize(differing, locale, options), JSON.stringify([locale.tag, differing, options])).toBe(
            humanizer.format(differing),
          );
      }
    }
  });

  test.each([
    ["PT5M", {}],
    [{ minutes: 5 }, {}],
    [5n, {}],
    [null, {}],
    [Number.NaN, {}],
    [1e15, {}],
    [-1e12, { inputUnit: "seconds" }],
    [5, { precision: 1 }],
    [5, { inputUnit: "hours" }],
    [5, { units: ["months"] }],
    [5, { units: [] }],
    [5, { units: "hours" }],
    [5, { constructor: 1 }],
    [5, Object.create({ list: "and" })],
    [5, withGetters({ hoursPerDay: 8 })],
    [5, new Proxy({ hoursPerDay: 8 }, {})],
    [5, unlisted({ inputUnit: "hours" })],
  ])("sends %o with %o to the full entry", (amount, options) => {
    expect(() => humanize(amount, en, options)).toThrow(TypeError);
    expect(() => humanize(amount, en, options)).toThrow("cldr-duration/humanize");
  });

  test.each([
    { maxUnits: 0 },
    { maxUnits: "2" },
    { maxUnits: 1.5 },
    { style: "tiny" },
    { roundingMode: null },
    { placeholder: 0 },
  ])("names %o, which the full entry would refuse too, and sends it nowhere", (options) => {
    const error = new TypeError(`mini cannot take this ${Object.keys(options)}`);
    for (const given of [options, withGetters(options), unlisted(options)])
      expect(() => humanize(5, en, given)).toThrow(error);
  });

  test.each([withGetters, unlisted])("reads options that do not list their names", (hide) => {
    expect(humanize(90, en, hide({ style: "digital", inputUnit: "seconds" }))).toBe("1:30");
  });

  test.each([null, undefined, Number.NaN, Infinity, -Infinity])("prints the placeholder for %o", (amount) => {
    expect(humanize(amount, en, { placeholder: "–" })).toBe("–");
    expect(humanize(amount, en, { placeholder: "" })).toBe("");
  });

  test.each([1e15, "5", {}])("has no placeholder for %o, which is an amount", (amount) => {
    expect(() => humanize(amount, en, { placeholder: "–" })).toThrow("cldr-duration/humanize");
  });

  test("asks the plural rule once for a common count, and keeps nothing of a rare one", () => {
    const plural = vi.fn(en.data.plural);
    const counting = { tag: "en", data: { ...en.data, plural } };
    for (const days of [5, 5, 5, 400, 400]) humanize(days * 864e5, counting);
    expect(plural.mock.calls.flat()).toEqual(["5", "400", "400"]);
  });

  test("takes an option that is undefined as not set", () => {
    expect(humanize(60_000, plainEn, { style: undefined, precision: undefined })).toBe("1 minute");
  });
});

describe("formatRelative", () => {
  test.each(ZONES)(
    "prints what the full one does, in every locale and with any mix of its options, in %s",
    (zone) => {
      const random = createRandom(`mini ${zone}`);
      inZone(zone, () => {
        awkwardPairs(random, locales.length * 4).forEach(([date, now], index) => {
          const locale = locales[index % locales.length];
          const options = random.options(2, {
            style: [...WIDTHS, "compact"],
            units: [someOf(random, FIELDS.slice(0, 7))],
            numeric: ["auto", "always"],
            tense: ["auto", "past", "future"],
            nowBelow: [0, 5000, 36e5, 1e9],
            placeholder: ["–"],
          });
          // The parts come from the full entry's general path, which the light one does not share.
          const expected = joinParts(new full.RelativeFormatter(locale, options).formatToParts(date, now));
          const given = random.oneIn(2) ? [date, new Date(now)] : [new Date(date), now];
          expect(
            formatRelative(given[0], locale, { ...options, now: given[1] }),
            JSON.stringify([date, now, options]),
          ).toBe(expected);
        });
      });
    },
  );

  test("counts from the present by default", () => {
    vi.useFakeTimers({ now: 125_000 });
    const text = formatRelative(0, en);
    vi.useRealTimers();
    expect(text).toBe("2 minutes ago");
  });

  test.each([
    ["2026-06-17", {}],
    [new Date(Number.NaN), {}],
    [null, {}],
    [{ toDate: () => new Date(0), valueOf: () => 0 }, {}],
    [0, { now: "2026-06-17" }],
    [0, { timeZone: "UTC" }],
    [0, { maxUnits: 2 }],
    [0, withGetters({ timeZone: "UTC" })],
    [0, { timeZone: () => 540 }],
    [0, { units: ["milliseconds"] }],
  ])("sends %o with %o to the full entry", (date, options) => {
    expect(() => formatRelative(date, en, options)).toThrow(TypeError);
    expect(() => formatRelative(date, en, options)).toThrow("cldr-duration/relative");
  });

  test.each([
    { style: "digital" },
    { numeric: true },
    { tense: "now" },
    { nowBelow: -1 },
    { nowBelow: "5" },
    { nowBelow: Number.NaN },
    { placeholder: null },
  ])("names %o, and sends it nowhere", (options) => {
    const error = new TypeError(`mini cannot take this ${Object.keys(options)}`);
    expect(() => formatRelative(0, en, unlisted(options))).toThrow(error);
  });

  test.each([null, undefined, "", Number.NaN, new Date(Number.NaN)])(
    "prints the placeholder for %o",
    (date) => {
      expect(formatRelative(date, en, { placeholder: "never" })).toBe("never");
    },
  );

  test("names the export that has relative wording", () => {
    expect(() => formatRelative(0, plainEn)).toThrow('the export "relative"');
  });
});

/** Ways to give an option, besides as a literal's key. */
const HIDING = {
  inherited: Object.create,
  "a getter": withGetters,
  "a base class's getter": (options) => Object.create(Object.create(withGetters(options))),
  "not enumerable": (options) =>
    Object.defineProperties(
      {},
      Object.fromEntries(Object.entries(options).map(([name, value]) => [name, { value }])),
    ),
  "a proxy's": unlisted,
};

describe.each([
  [
    "humanize",
    (...rest) => humanize(72e5, ...rest),
    full.Humanizer,
    "2h",
    ["style", "units", "maxUnits", "inputUnit", "roundingMode", "placeholder"],
  ],
  [
    "formatRelative",
    (...rest) => formatRelative(Date.now() - 72e5, ...rest),
    full.RelativeFormatter,
    "2h ago",
    ["style", "units", "numeric", "tense", "nowBelow", "placeholder"],
  ],
])("the arguments of %s", (_name, call, Formatter, narrow, taken) => {
  test.each(Object.keys(HIDING))("an option that is %s is taken or refused, and never ignored", (way) => {
    expect(call(en, HIDING[way]({ style: "narrow" }))).toBe(narrow);
    const names = new Set();
    new Formatter(en, new Proxy({}, { get: (_target, name) => void names.add(name) }));
    const others = [...names].filter((name) => !taken.includes(name));
    expect(others.length).toBeGreaterThan(5);
    for (const name of others)
      expect(() => call(en, HIDING[way]({ [name]: 1 }))).toThrow(`this ${name}; see`);
  });

  test("a class's other getters are not called", () => {
    class Options {
      style = "narrow";
      get label() {
        throw new Error("This getter is no option");
      }
    }
    expect(call(en, new Options())).toBe(narrow);
  });

  test.each([undefined, null, "en", {}, JSON.parse(JSON.stringify(en))])("locale %# is named", (locale) => {
    expect(() => call(locale)).toThrow(/^mini cannot take this locale/);
  });

  test("null options are named", () => {
    expect(() => call(en, null)).toThrow(new TypeError("mini cannot take this options"));
  });
});
