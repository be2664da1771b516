import { RelativeFormatter } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { expect, test, vi } from "vitest";
import { joinParts } from "../support/library.js";
import { FIELDS } from "../support/names.js";
import { createRandom } from "../support/random.js";
import { awkwardPairs, inZone, ZONES } from "../support/zones.js";

const UNITS = FIELDS.slice(0, 7);
const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];

const countingOptions = (random) =>
  random.options(2, {
    // Units of a day or more are counted between dates.
    units: [UNITS, UNITS.slice(0, 4)].map((units) => [
      random.pick(units),
      ...units.filter(() => random.oneIn(3)),
    ]),
    maxUnits: [1, 2, 3],
    numeric: ["always"],
    roundingMode: ["halfExpand", "expand"],
    frame: ["none", "auto"],
  });

/** The amount that is said, as a count for each unit from the largest. */
function amountAt(formatter, date, now) {
  const { value, unit } = formatter.select(date, now);
  const counts = { [unit]: Math.abs(value) };
  const numbers = formatter
    .formatToParts(date, now)
    .filter((part) => part.type === "integer" && part.unit !== unit);
  for (const part of numbers) counts[part.unit] = (counts[part.unit] ?? 0) * 1000 + Number(part.value);
  return UNITS.map((name) => counts[name.slice(0, -1)] ?? 0);
}

const isLess = (a, b) => a.map((count, index) => count - b[index]).find(Boolean) < 0;

test.each(ZONES)("a longer gap never reads as less, whichever end moves, in %s", (zone) => {
  const random = createRandom(`one way ${zone}`);
  inZone(zone, () => {
    for (const [date, now] of awkwardPairs(random, 500)) {
      const options = { ...countingOptions(random), ...random.options(2, { firstDayOfWeek: [1, 7] }) };
      const formatter = new RelativeFormatter(en, options);
      const away = date > now ? 1 : -1;
      const stride = random.pick([10 * MINUTE, HOUR, 5 * HOUR]);
      for (const pairAt of [(time) => [date + away * time, now], (time) => [date, now - away * time]]) {
        const pairs = random.times(24, (index) => pairAt(index * stride));
        const amounts = pairs.map((pair) => amountAt(formatter, ...pair));
        const index = amounts.findIndex((amount, place) => place && isLess(amount, amounts[place - 1]));
        if (index >= 0)
          expect.fail(
            JSON.stringify([options, pairs.slice(index - 1, index + 1), amounts.slice(index - 1, index + 1)]),
          );
      }
    }
  });
});

function randomSteps(random) {
  const bounds = [
    { below: 45_000.5 },
    { below: HOUR },
    { belowDays: 1 },
    { below: 30 * HOUR },
    { belowDays: 7 },
    { belowMonths: 1 },
    { belowDays: 30 },
    { belowMonths: 3 },
    { belowYears: 1 },
    { belowYears: 2 },
    { below: Number.MAX_SAFE_INTEGER },
    { when: "future" },
    {},
  ];
  return bounds
    .filter(() => random.oneIn(3))
    .map((bound) => ({
      ...random.options(4, {
        when: bound.when || !Object.keys(bound).length ? [undefined] : ["past", "future"],
      }),
      ...bound,
      ...(random.oneIn(3) ? { text: random.pick(["a", "b", "now"]) } : countingOptions(random)),
    }));
}

test.each(ZONES)("the text holds until nextChange, and differs then, in %s", (zone) => {
  const random = createRandom(zone);
  inZone(zone, () => {
    for (const [date, now] of awkwardPairs(random, 600)) {
      const options = {
        ...countingOptions(random),
        ...random.options(3, {
          tense: ["past", "future"],
          nowBelow: [5000, HOUR],
          firstDayOfWeek: [1, 7],
          steps: [randomSteps(random)],
        }),
      };
      const formatter = new RelativeFormatter(en, options);
      const [text, wait] = [formatter.format(date, now), formatter.nextChange(date, now)];
      const context = JSON.stringify({ date, now, options, wait });
      // For one unit, the text takes a shortcut that the parts do not.
      expect(joinParts(formatter.formatToParts(date, now)), context).toBe(text);
      expect(Number.isInteger(wait) && wait > 0, context).toBe(true);

      // Evenly over the whole wait, and closely over its last days.
      const waits = [
        ...random.times(100, (step) => Math.floor((step * wait) / 100)),
        ...random.times(100, (step) => wait - 1 - step * 1_700_000).filter((time) => time >= 0),
      ];
      expect(
        waits.filter((time) => formatter.format(date, now + time) !== text),
        context,
      ).toEqual([]);
      if (formatter.format(date, now + wait) !== text) continue;
      // Then it never changes, and the wait was until midnight.
      expect(wait, context).toBeLessThanOrEqual(DAY + HOUR);
      const later = random.times(60, (power) => formatter.format(date, now + Math.round(1.6 ** power)));
      expect(new Set(later), context).toEqual(new Set([text]));
    }
  });
});

test("nextChange takes no more work for a distant date", () => {
  const timeZone = vi.fn(() => 60);
  const formatter = new RelativeFormatter(en, { timeZone });
  expect(formatter.nextChange(8.64e15, -8.64e15)).toBeGreaterThan(0);
  expect(formatter.nextChange(-8.64e15, 8.64e15)).toBeGreaterThan(0);
  expect(formatter.nextChange(-8.64e15, 0)).toBeGreaterThan(0);
  expect(timeZone.mock.calls.length).toBeLessThan(1000);
});

test.each(["below", "belowDays", "belowMonths", "belowYears"])(
  "nextChange ends with any size of %s",
  (name) => {
    for (const bound of [1e-9, 1e6, 1e15, Number.MAX_SAFE_INTEGER, 1e300]) {
      for (const [date, now] of [
        [0, 5],
        [5e12, 0],
        [-8.64e15, 8.64e15],
        [8.64e15, -8.64e15],
      ]) {
        let calls = 0;
        const timeZone = () => (++calls < 2000 ? 60 : expect.fail(`no end with ${bound}`));
        const formatter = new RelativeFormatter(en, { timeZone, steps: [{ [name]: bound, text: "within" }] });
        expect(formatter.nextChange(date, now)).toBeGreaterThan(0);
      }
    }
  },
);
