import { existsSync } from "node:fs";
import { formatDuration, NumberFormatter, Precision } from "cldr-duration";
import { dative } from "cldr-duration/cases/de";
import { partitive } from "cldr-duration/cases/fi";
import { accusative, locative } from "cldr-duration/cases/ru";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { CLDR_TAGS, samplesOf, unitsOf } from "../support/cldr.js";
import { FIELDS } from "../support/names.js";

/** Their cases come from relative patterns; see derived-cases.test.js. */
const DERIVED = /^(ar|be|et|ka)(-|$)/;

describe("grammatical cases", () => {
  test("change the long names, and nothing else", () => {
    expect(formatDuration({ days: 2 }, dative)).toBe("2 Tagen");
    expect(formatDuration({ days: 2 }, dative, { style: "short" })).toBe("2 Tg.");
    expect(formatDuration({ minutes: 1 }, accusative)).toBe("1 минуту");
    expect(dative.tag).toBe("de");
  });

  test("have CLDR's errors corrected", () => {
    expect(formatDuration({ years: 2 }, partitive)).toBe("2 vuotta");
  });

  test("fall back to the same plural form without a case", () => {
    expect(formatDuration({ days: 1.5 }, locative, { precision: Precision.unlimited() })).toBe("1,5 дня");
  });

  test("are CLDR's, in every locale that has them", async () => {
    let checked = 0;
    for (const tag of CLDR_TAGS) {
      const units = FIELDS.map((name) => name.slice(0, -1)).map((unit) => [
        unit,
        unitsOf(tag).long[`duration-${unit}`],
      ]);
      const names = new Set(
        units.flatMap(([, forms]) =>
          Object.keys(forms).flatMap((key) => /^([a-z]+)-count/.exec(key)?.[1] ?? []),
        ),
      );
      expect(existsSync(fromRoot(`cases/${tag}.js`)), tag).toBe(names.size > 0 || DERIVED.test(tag));
      if (!names.size) continue;
      const cases = await import(/* @vite-ignore */ fromRoot(`cases/${tag}.js`));
      expect(Object.keys(cases).sort()).toEqual([...names].sort());

      for (const name of names) {
        for (const [form, [sample]] of Object.entries(samplesOf(tag))) {
          const precision = Precision.fixedFraction(sample.split(".")[1]?.length ?? 0);
          const number = new NumberFormatter(cases[name], { precision }).format(sample);
          for (const [unit, forms] of units) {
            const pattern = [form, "other"]
              .flatMap((count) => [forms[`${name}-count-${count}`], forms[`unitPattern-count-${count}`]])
              .find(Boolean);
            expect(
              new NumberFormatter(cases[name], { precision, unit, unitWidth: "long" }).format(sample),
            ).toBe(pattern.replace("{0}", number));
            checked++;
          }
        }
      }
    }
    expect(checked).toBeGreaterThan(3000);
  });
});
