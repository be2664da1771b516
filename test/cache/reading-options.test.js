import {
  DurationFormatter,
  DurationParser,
  findDurations,
  formatDuration,
  formatRelative,
  Humanizer,
  humanize,
  humanizeRange,
  parseLocalizedDuration,
  RelativeFormatter,
} from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { describe, expect, test } from "vitest";
import { unlisted, withGetters } from "../support/hidden-options.js";

/** By function: a call, its result without options, and some options with their result. */
const CALLS = {
  formatDuration: [
    (options) => formatDuration({ hours: 2 }, en, options),
    "2 hours",
    { style: "narrow" },
    "2h",
  ],
  humanize: [(options) => humanize(864e5, en, options), "1 day", { hoursPerDay: 8 }, "3 days"],
  humanizeRange: [
    (options) => humanizeRange(36e5, 72e5, en, options),
    "1–2 hours",
    { units: ["minutes"] },
    "60–120 minutes",
  ],
  formatRelative: [
    (options) => formatRelative(Date.now() - 72e5, en, options),
    "2 hours ago",
    { frame: "none" },
    "2 hours",
  ],
  parseLocalizedDuration: [
    (options) => parseLocalizedDuration("1:30", en, options),
    undefined,
    { clock: "ms" },
    { minutes: 1, seconds: 30 },
  ],
};

const outcome = (call, options) => {
  try {
    return call(options);
  } catch {
    return undefined;
  }
};

describe.each(Object.entries(CALLS))(
  "the cached formatter of %s",
  (_name, [call, plain, options, result]) => {
    test.each([withGetters, unlisted])("is not shared with options that hide their names", (hide) => {
      const inTurn = [hide(options), {}, hide(options), hide({}), options, undefined];
      expect(inTurn.map((given) => outcome(call, given))).toEqual([
        result,
        plain,
        result,
        plain,
        result,
        plain,
      ]);
    });

    test("ignores an unknown option, whatever it holds, and calls no getter that is not an option", () => {
      const cycle = [];
      cycle.push({ cycle }, cycle);
      const given = {
        ...options,
        cycle,
        get unrelated() {
          throw new Error("This getter is no option");
        },
      };
      expect([call(given), call(Object.create(given))]).toEqual([result, result]);
    });

    test("is not spoilt by a getter whose answer goes back and forth", () => {
      const [[name, value]] = Object.entries(options);
      for (const period of [2, 3, 2, 3]) {
        let reads = 0;
        outcome(call, Object.defineProperty({}, name, { get: () => (reads++ % period ? value : undefined) }));
        expect([outcome(call, {}), outcome(call, options)]).toEqual([plain, result]);
      }
    });

    test("is not spoilt by a getter whose answer changes", () => {
      const [[name, value]] = Object.entries(options);
      for (const readsBefore of [0, 1, 2]) {
        let reads = 0;
        outcome(
          call,
          Object.defineProperty({}, name, {
            enumerable: true,
            get: () => (reads++ < readsBefore ? undefined : value),
          }),
        );
        expect([outcome(call, {}), outcome(call, options)]).toEqual([plain, result]);
      }
    });
  },
);

/** The names that a call asks of options that have none. */
function namesReadBy(call) {
  const names = new Set();
  outcome(call, new Proxy({}, { get: (_target, name) => void names.add(name) }));
  return [...names];
}

describe.each([
  ["formatDuration", DurationFormatter, (locale, options) => formatDuration({ hours: 2 }, locale, options)],
  ["humanize", Humanizer, (locale, options) => humanize(5, locale, options)],
  ["formatRelative", RelativeFormatter, (locale, options) => formatRelative(0, locale, options)],
  ["findDurations", DurationParser, (locale, options) => findDurations("5h", locale, options)],
  [
    "parseLocalizedDuration",
    DurationParser,
    (locale, options) => parseLocalizedDuration("5h", locale, options),
  ],
])("the cache of %s", (_name, Formatter, call) => {
  const options = namesReadBy((given) => new Formatter(en, given));

  test("compares every option that its class reads", () => {
    call(en, {});
    expect(options.length).toBeGreaterThan(3);
    expect(namesReadBy((given) => call(en, given))).toEqual(expect.arrayContaining(options));
  });

  test("hands each of them to a new formatter", () => {
    for (const name of options)
      expect(() => call({ ...en }, { [name]: Symbol.iterator }), name).toThrow(name);
  });
});

test("an option that holds a cycle is refused by its name", () => {
  const cycle = [];
  cycle.push(cycle);
  expect(() => humanize(5, en, { units: cycle })).toThrow(/^units must/);
  expect(() => formatRelative(0, en, { steps: [{ below: 5, units: cycle }] })).toThrow(
    /^steps\[0\].units must/,
  );
});

test.each([withGetters, unlisted, Object.create])("a step's keys are read wherever they stand", (hide) => {
  const call = (step) => formatRelative(0, en, { now: 72e5, steps: [step] });
  expect([call(hide({ style: "narrow" })), call(hide({})), call(hide({ text: "then" }))]).toEqual([
    "2h ago",
    "2 hours ago",
    "then",
  ]);
  expect(() => call({ belwo: 5 })).toThrow("belwo");
});
