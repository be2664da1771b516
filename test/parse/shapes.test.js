import { DurationParser, parseDurationRange } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { FIELDS } from "../support/names.js";
import { outcomeOf } from "../support/parsed.js";
import { createRandom } from "../support/random.js";

const NUMBERS = ["0", "1", "2", "5", "30", "60", "1.5", "1,5", "1.30", "1,500", "1/2", "9007199254740993"];
const CASES = ["typed", "reading", "finding"].flatMap(readCases).filter(({ finds }) => !finds);

test("a text is read alike whichever texts of its shape came before it", async () => {
  const random = createRandom(`${process.env.SEED ?? ""} shapes`);
  for (const { locale: tag, text, input = text, options } of CASES) {
    const locale = await loadLocale(tag);
    for (const more of [options, { units: FIELDS }]) {
      const used = new DurationParser(locale, more);
      for (let round = 0; round < 8; round++) {
        const other = input.replace(/\d+/g, () => random.pick(NUMBERS));
        expect(
          outcomeOf(() => used.parse(other)),
          other,
        ).toEqual(outcomeOf(() => new DurationParser(locale, more).parse(other)));
        // A copy of a locale has a cache of its own.
        expect(
          outcomeOf(() => parseDurationRange(other, locale, more)),
          other,
        ).toEqual(
          outcomeOf(() => parseDurationRange(other, { ...locale, tag: `${locale.tag}-x-new` }, more)),
        );
      }
    }
  }
});

test.each([{}, { inputUnit: "minutes" }, { units: FIELDS }])(
  "so is one like 1h30, with %j",
  async (options) => {
    const en = await loadLocale("en");
    for (const unit of ["h", " hours ", "m", "d", "h, "]) {
      const used = new DurationParser(en, options);
      for (const text of ["1", ...NUMBERS].flatMap((first) =>
        ["30", "00", ...NUMBERS].map((second) => first + unit + second),
      ))
        expect(
          outcomeOf(() => used.parse(text)),
          text,
        ).toEqual(outcomeOf(() => new DurationParser(en, options).parse(text)));
    }
  },
);

test.each([{}, { clock: "ms" }, { units: ["days", "hours"] }])("so is a clock, with %j", async (options) => {
  const clocks = [
    "1:30:00",
    "0:00:00",
    "2:5:7",
    "1:30:00.25",
    "1:30",
    "1.30.00",
    "1:60:00",
    "9007199254740993:00:00",
  ];
  for (const locale of await Promise.all(["en", "fi"].map(loadLocale))) {
    const used = new DurationParser(locale, options);
    for (const frame of ["#", "-#", "# h", "2 d #", "0 m #", "3 m #", "-1 day, #", "# 5 ms", "#-#"])
      for (const text of clocks.map((clock) => frame.replaceAll("#", clock)))
        expect(
          outcomeOf(() => used.parse(text)),
          text,
        ).toEqual(outcomeOf(() => new DurationParser(locale, options).parse(text)));
  }
});

test("half a surrogate pair does not hide the pairs that start with it", async () => {
  const parser = new DurationParser(await loadLocale("ff-Adlm"));
  expect(() => parser.parse("5 \ud83a h")).toThrow(RangeError);
  expect(parser.parse("\u{1e955} min")).toEqual({ minutes: 5 });
});
