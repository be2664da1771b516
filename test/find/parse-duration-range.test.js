import { DurationParser, durationTotal, humanize, humanizeRange, parseDurationRange } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readRecords, wordsIn } from "../../data-gen/reading/records.ts";
import { readCases } from "../support/cases.js";
import { ALL_LOCALES, readableSystemsOf } from "../support/locales.js";
import { FIELDS } from "../support/names.js";
import { outcomeOf } from "../support/parsed.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

const en = await loadLocale("en");

test.each(readCases("reading").filter(({ call }) => call === "parseDurationRange"))(
  "$locale: $input",
  async ({ locale, input, gives, throws }) => {
    const loaded = await loadLocale(locale);
    if (throws) expect(() => parseDurationRange(input, loaded)).toThrow(expect.objectContaining(throws));
    else expect(outcomeOf(() => parseDurationRange(input, loaded))).toEqual(gives);
  },
);

test.each([
  ["en", "from 5 to 10 Minutes", 5, 10],
  ["en", "5 or 6 min", 5, 6],
  ["en", "0—5 min", 0, 5],
  ["en", "between 1 hour and 90 minutes", 60, 90],
  ["en", "between 1 hour and 5 min and 2 hours", 65, 120],
  ["en", "1-1/2 to 2 hours", 90, 120],
  ["en", "1/4-1/2 hour", 15, 30],
  ["en", "1-1 1/2 hours", 60, 90],
  ["en", "1-2 hours and 30 minutes", 60, 150],
  ["en", "1 hour and 10 to 15 minutes", 70, 75],
  ["en", "10- to 15-minute", 10, 15],
  ["en", "1-2 hours", 60, 120, { inputUnit: "minutes" }],
  ["en", "1-2", 1, 2, { inputUnit: "minutes" }],
  ["en", "1:00–1:30", 60, 90, { clock: "hm" }],
  ["en", "1-2 naps", 60, 120, { words: { hours: ["naps"] } }],
  ["fr", "entre 1h30 et 2h", 90, 120],
  ["fr", "10à15 mn", 10, 15],
  ["fr", "1 à 2 heures et demie", 60, 150],
  ["fr", "1-2h30", 60, 150],
  ["es", "de 10 a 15 minutos", 10, 15],
  ["el", "5 ή 6 λεπτά", 5, 6],
  ["hi", "१ से २ घंटे", 60, 120],
  ["hi", "10से21 मिनट", 10, 21],
  ["my", "30 မိနစ် - 1 နာရီ", 30, 60],
  ["ar", "بين 2 و3 ساعات", 120, 180],
  ["ru", "от 1,5 до 2-х часов", 90, 120],
  ["ru", "1-2 суток", 1440, 2880],
  ["sw", "dakika 5-10", 5, 10],
  ["mt", "11-12 min", 11, 12],
  ["ko", "10분에서 15분", 10, 15],
  ["zh", "从1个半小时到2小时", 90, 120],
])("%s: %s is %d to %d minutes", async (tag, text, from, to, options) => {
  const range = parseDurationRange(text, await loadLocale(tag), options);
  expect([range.from, range.to].map((end) => durationTotal(end, "minutes"))).toEqual([from, to]);
});

test.each([
  ["15-10 min", "range"],
  ["2 hours - 90 min", "range"],
  ["-5 min", "range"],
  ["-5-10 min", "range"],
  ["5 min - -10 min", "range"],
  ["1-2", "ambiguous"],
  ["1-2-3 min", "syntax"],
  ["2 and 3 hours", "syntax"],
  ["from 5 min", "syntax"],
  ["5 min -", "syntax"],
  ["", "syntax"],
  ["1-2 days", "unit", { units: ["hours"] }],
  [`1-${"2".repeat(10_000)} min`, "range"],
])("case %# is refused", (text, reason, options) => {
  expect(outcomeOf(() => parseDurationRange(text, en, options))).toBe(reason);
});

test.each(["10 to 15 |mintues|", "from 5 |mintues| - 1 hour", "5 min – 1½ |huors|"])(
  "the error for %j marks the word",
  (marked) => {
    const [before, word] = marked.split("|");
    expect(() => parseDurationRange(marked.replaceAll("|", ""), en)).toThrow(
      expect.objectContaining({ reason: "syntax", fault: "word", index: before.length, length: word.length }),
    );
  },
);

test("its ends are two objects, and it takes only text", () => {
  const { from, to } = parseDurationRange("5 min", en);
  expect(from).not.toBe(to);
  expect(() => parseDurationRange(5, en)).toThrow(TypeError);
});

test("in every locale, it reads what humanizeRange prints wherever the parser reads both ends", () => {
  const wrong = [];
  let compared = 0;
  for (const locale of ALL_LOCALES) {
    const random = createRandom(`${process.env.SEED ?? ""} range ${locale.tag}`);
    const parser = new DurationParser(locale);
    for (let round = 0; round < sweep(80); round++) {
      const names = [random.pick(FIELDS.slice(0, 8)), ...(random.oneIn(2) ? [] : FIELDS.slice(3, 6))];
      const end = () =>
        Object.fromEntries(names.map((name) => [name, random.pick([0, 1, 1, 2, 2, 3, 5, 11, 21, 1500])]));
      const first = end();
      const ends = [first, random.oneIn(6) ? first : end()].sort(
        (a, b) => durationTotal(a) - durationTotal(b),
      );
      const options = {
        units: names,
        ...random.options(4, { list: ["and"], numberingSystem: readableSystemsOf(locale) }),
      };
      const [from, to] = ends.map((amount) =>
        outcomeOf(() => parser.parse(humanize(amount, locale, options))),
      );
      if (typeof from === "string" || typeof to === "string") continue;
      // Where a locale has no words, its "2 m" for months is read as minutes.
      if ([from, to].some((fields, index) => durationTotal(fields) !== durationTotal(ends[index]))) continue;
      const text = humanizeRange(...ends, locale, options);
      const outcome = outcomeOf(() => parseDurationRange(text, locale));
      if (JSON.stringify(outcome) !== JSON.stringify({ from, to })) wrong.push([locale.tag, text, outcome]);
      compared++;
    }
  }
  expect(wrong.slice(0, 8), `${wrong.length} in ${[...new Set(wrong.map(([tag]) => tag))]}`).toEqual([]);
  expect(compared).toBeGreaterThan(ALL_LOCALES.length * 15);
});

test("in every locale, a word for to or or makes a range, and never one duration", async () => {
  const records = await readRecords();
  const wrong = [];
  for (const locale of ALL_LOCALES) {
    const record = records.get(locale.tag.split("-")[0]);
    const parser = new DurationParser(locale, { units: FIELDS });
    for (const word of record ? [...wordsIn(record.to), ...wordsIn(record.toOrUnit), "à"] : ["à"]) {
      for (const name of FIELDS) {
        const end = humanize({ [name]: 15 }, locale, { units: [name], numberingSystem: "latn" });
        const text = end.replace("15", `10 ${word} 15`);
        if (outcomeOf(() => parser.parse(text)) !== "syntax") wrong.push([locale.tag, text]);
        const isRead = outcomeOf(() => parser.parse(end))[name];
        if (
          isRead &&
          outcomeOf(() => parseDurationRange(text, locale, { units: FIELDS })).from?.[name] !== 10
        )
          wrong.push([locale.tag, text, "as a range"]);
      }
    }
  }
  expect(wrong.slice(0, 8), `${wrong.length} in ${[...new Set(wrong.map(([tag]) => tag))]}`).toEqual([]);
});
