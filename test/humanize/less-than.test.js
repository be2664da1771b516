import { Humanizer, humanize, humanizeRange, Precision } from "cldr-duration";
import de from "cldr-duration/locale/de";
import en from "cldr-duration/locale/en";
import { describe, expect, test } from "vitest";
import { joinParts } from "../support/library.js";
import { FIELDS, MODES, STYLES } from "../support/names.js";
import { createRandom } from "../support/random.js";

const lessThan = "< {0}";
const MINUTES = ["hours", "minutes"];

describe("lessThan", () => {
  test.each([
    [20_000, { units: MINUTES }, "< 1 minute"],
    [-20_000, { units: MINUTES, signDisplay: "always" }, "< 1 minute"],
    [0, { units: MINUTES }, "0 minutes"],
    [40_000, { units: MINUTES }, "1 minute"],
    [59_999, { units: MINUTES, roundingMode: "trunc" }, "< 1 minute"],
    [1, { units: ["hours"], precision: 1 }, "< 0.1 hours"],
    [1, { units: ["minutes"], precision: Precision.increment(15) }, "< 15 minutes"],
    [400, { style: "digital" }, "< 0:01"],
    ["PT0.000000001S", { units: ["days"] }, "< 1 day"],
  ])("%j with %j", (amount, options, text) => {
    const humanizer = new Humanizer(en, { lessThan, ...options });
    expect([humanizer.format(amount), joinParts(humanizer.formatToParts(amount))]).toEqual([text, text]);
  });

  test("is text, on both sides, and a literal part", () => {
    const humanizer = new Humanizer(de, { lessThan: "$& unter {0}!", units: ["hours"] });
    const parts = humanizer.formatToParts(5);
    expect(humanizer.format(5)).toBe("$& unter 1 Stunde!");
    expect([parts[0], parts.at(-1)]).toEqual([
      { type: "literal", value: "$& unter " },
      { type: "literal", value: "!" },
    ]);
  });

  test("changes the texts whose numbers are all zero, and no others", () => {
    const random = createRandom("lessThan");
    let changed = 0;
    for (let round = 0; round < 1000; round++) {
      const options = {
        units: [random.pick(FIELDS.slice(2, 8)), ...FIELDS.slice(2, 8).filter(() => random.oneIn(3))],
        ...random.options(2, {
          style: STYLES,
          roundingMode: MODES,
          maxUnits: [1, 2],
          precision: [1, 2],
          zeros: ["show"],
        }),
      };
      const amount = random.pick([1, -1]) * (1 + random.below(10 ** random.below(8)));
      const [plain, text] = [options, { ...options, lessThan }].map((given) => humanize(amount, en, given));
      const context = JSON.stringify([amount, options]);
      if (/[1-9]/.test(plain)) expect(text, context).toBe(plain);
      else {
        changed++;
        expect(text, context).toMatch(/^< [^-1-9]*1[^1-9]*$/);
      }
    }
    expect(changed).toBeGreaterThan(100);
  });

  test("does not apply to a range", () => {
    expect(humanizeRange(1, 300_000, en, { lessThan, units: MINUTES })).toBe("0–5 minutes");
  });

  test("may be a text without {0}, which is printed as it is", () => {
    const humanizer = new Humanizer(en, {
      lessThan: "under a minute",
      units: MINUTES,
      signDisplay: "always",
    });
    expect([20_000, -1, 0, 40_000].map((amount) => humanizer.format(amount))).toEqual([
      "under a minute",
      "under a minute",
      "+0 minutes",
      "+1 minute",
    ]);
    expect(humanizer.formatToParts(1)).toEqual([{ type: "literal", value: "under a minute" }]);
  });

  test.each(["less than {1}", "{0} {0}", 5])("%j is refused by name", (frame) => {
    expect(() => new Humanizer(en, { lessThan: frame })).toThrow(/^lessThan must be/);
  });
});
