import {
  DurationFormatter,
  DurationParser,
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

test.each([
  ["formatDuration", DurationFormatter],
  ["humanize", Humanizer],
  ["formatRelative", RelativeFormatter],
  ["parseLocalizedDuration", DurationParser],
])("the cache of %s looks at every option that its class reads", (name, Formatter) => {
  const [call] = CALLS[name];
  outcome(call, {});
  const options = namesReadBy((given) => new Formatter(en, given));
  expect(options.length).toBeGreaterThan(3);
  expect(namesReadBy(call)).toEqual(expect.arrayContaining(options));
});
