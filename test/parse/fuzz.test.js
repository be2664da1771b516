import { DurationParser, durationTotal, formatDuration, parseSystemDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { anyPiece, mutate, FUZZ_RUNS as numRuns } from "../support/fuzz.js";
import { FIELDS, WIDTHS } from "../support/names.js";
import { outcomeOf } from "../support/parsed.js";

const locales = await Promise.all("en ru ar-EG he fi fr sw ti ja ff-Adlm und".split(" ").map(loadLocale));
const everyUnit = (count) => Object.fromEntries(FIELDS.map((name) => [name, count]));

/** Each parser, with texts that it reads. */
const anyTarget = fc.constantFrom(
  ...locales.flatMap((locale) =>
    [{}, { units: FIELDS, clock: "hm", inputUnit: "days" }].map((options) => {
      const parser = new DurationParser(locale, options);
      const printed = WIDTHS.flatMap((style) =>
        [1, 2, 1234].map((count) => formatDuration(everyUnit(count), locale, { style })),
      );
      return {
        parse: (text) => parser.parse(text),
        texts: [...printed, ...readCases("typed").map(({ text }) => text)],
      };
    }),
  ),
  ...["go", "protobuf", "dotnet", "python", "postgres"].map((format) => ({
    parse: (text) => parseSystemDuration(text, format),
    texts: ["3.500s", ...readCases("systems").map(({ text }) => text)],
  })),
);

test("random text, and mutations of valid text, give finite fields or a RangeError with a reason", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), anyPiece), { maxLength: 3 });
  fc.assert(
    fc.property(
      anyTarget,
      fc.nat(),
      edits,
      fc.string({ unit: anyPiece }),
      ({ parse, texts }, index, changes, noise) => {
        for (const text of [changes.reduce(mutate, texts[index % texts.length]), noise]) {
          const outcome = outcomeOf(() => parse(text));
          if (typeof outcome === "string")
            expect(["syntax", "ambiguous", "unit", "range"]).toContain(outcome);
          else
            for (const [name, value] of Object.entries(parse(text)))
              expect(durationTotal({ [name]: value }, name)).toBeCloseTo(value);
        }
      },
    ),
    { numRuns },
  );
});

test("a long text in which every reading stays open is refused", () => {
  const parser = new DurationParser(locales[0], {
    words: Object.fromEntries(FIELDS.map((name) => [name, ["x"]])),
  });
  for (const text of [
    `${"1x ".repeat(4)}1.${"3".repeat(9000)}x`,
    `${"0".repeat(1900)}1x `.repeat(5),
    "1x ".repeat(3000),
  ]) {
    expect(outcomeOf(() => parser.parse(text))).toMatch(/ambiguous|syntax/);
  }
});
