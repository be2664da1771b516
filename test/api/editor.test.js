import * as main from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import * as mini from "cldr-duration/mini";
import { expect, test } from "vitest";
import { EXPORTS, hoverOf, isOptional, keysOf, typeOf, typesNamedBy } from "./public-types.js";

test.each([...EXPORTS.keys()])("%s exports every type that one of its exports names", (entry) => {
  const exported = EXPORTS.get(entry).map(typeOf);
  const named = EXPORTS.get(entry).flatMap(typesNamedBy);
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((symbol) => !exported.includes(typeOf(symbol))).map(({ name }) => name)).toEqual([]);
});

const ALL = [...new Set([...EXPORTS.values()].flat())];
const OPTIONS = ALL.filter(({ name }) => /^(?!Resolved).*(Options|Step|Wording|Frame)$/.test(name));

test("every export says what it is", () => {
  expect(ALL.filter((symbol) => !hoverOf(symbol)).map(({ name }) => name)).toEqual([]);
});

test.each(OPTIONS.map((type) => [type.name, type]))(
  "each key of %s shows its meaning and default",
  (_, type) => {
    for (const key of keysOf(type)) {
      const [meaning, fallback] = hoverOf(key).split(/Defaults to|By default/);
      expect(meaning, key.name).toMatch(/\w+ .*\w+/);
      if (isOptional(key)) expect(fallback, key.name).toBeTruthy();
    }
  },
);

/** The options whose hover gives their default as a value, with that value. */
const shownDefaults = (typeName) =>
  keysOf(ALL.find(({ name }) => name === typeName)).flatMap((key) => {
    const [, word, number] = /Defaults to (?:`(\w+)`|(\d+))[.,]/.exec(hoverOf(key)) ?? [];
    if (number) return [[key.name, Number(number)]];
    if (!word) return [];
    return [[key.name, /^(true|false)$/.test(word) ? word === "true" : word]];
  });

const AMOUNTS = [0, 2500, -2500, 3_600_000, 694_861_400];
const NOW = Date.UTC(2026, 5, 17, 12);
const DATES = [0, -30_000, 5_400_000, -86_400_000, 1e10].map((gap) => NOW + gap);
const FIELDS = [{ hours: 1, minutes: 0 }, { seconds: "0.0000000025" }, { hours: -1 }];

const outcomeOf = (call) => {
  try {
    return call();
  } catch (error) {
    return error.name;
  }
};

test.each([
  ["HumanizerOptions", AMOUNTS, (amount, options) => main.humanize(amount, en, options)],
  ["MiniHumanizeOptions", AMOUNTS, (amount, options) => mini.humanize(amount, en, options)],
  ["SplitOptions", AMOUNTS, main.splitDuration],
  ["DurationOptions", FIELDS, (fields, options) => main.formatDuration(fields, en, options)],
  [
    "FormatRelativeOptions",
    DATES,
    (date, options) => main.formatRelative(date, en, { now: NOW, ...options }),
  ],
  ["MiniRelativeOptions", DATES, (date, options) => mini.formatRelative(date, en, { now: NOW, ...options })],
  [
    "NumberFormatterOptions",
    [1234.5, -1, 0.0000025],
    (value, options) => new main.NumberFormatter(en, { unit: "hour", ...options }).format(value),
  ],
])("setting a default that %s shows changes nothing", (typeName, inputs, call) => {
  const resultsWith = (options) => inputs.map((input) => outcomeOf(() => call(input, options)));
  const defaults = shownDefaults(typeName);
  expect(defaults.length).toBeGreaterThan(2);
  for (const [name, value] of defaults) expect(resultsWith({ [name]: value }), name).toEqual(resultsWith({}));
});
