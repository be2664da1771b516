// The texts were written for these tests, and their values are model-labelled.

import { durationTotal, findDurations, parseDurationRange } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { anyPiece, FUZZ_RUNS } from "../support/fuzz.js";
import { outcomeOf } from "../support/parsed.js";

const en = await loadLocale("en");

test.each(readCases("reading").filter(({ finds }) => finds))(
  "$locale: $input",
  async ({ locale, input, options, finds }) => {
    const found = findDurations(input, await loadLocale(locale), options);
    expect(
      found.map(({ index, length, from, to }) => [
        input.substr(index, length),
        outcomeOf(() => from),
        outcomeOf(() => to),
      ]),
    ).toEqual(finds.map(([slice, from, to = from]) => [slice, from, to]));
  },
);

// Each result stands in brackets, with its minutes after a bar.
test.each([
  ["en", "Whisk [from 2 to 3 minutes|2-3], then wait [between 1 and 2 hours|60-120]."],
  ["en", "Bake [1 hour and 10 to 15 minutes|70-75] or [1-1/2 hours|90]."],
  ["en", "Simmer [5 more minutes|5]; give it a [30-minute|30] rest, or [.5 hours|30]."],
  ["en", "Chill [1 hour|60]. [15 minutes|15] before serving, stir for [1 and a half minutes|1.5]."],
  ["en", "Prep: [20 min|20] - [10 min|10] to cook"],
  ["en", "- [1 hour|60]\n- [30 minutes|30]\nServes 4\n- [10\nminutes|10]"],
  ["en", "[1 hour|60] 12 servings, [30 minutes|30] 10 servings, [1h 30m|90]; [45s - 1 minute|0.75-1]"],
  ["en", "Microwave at 600W [2 min|2], or -[5 min|5]"],
  ["en", "Cook an hour and 15 minutes, 2 weeks 3 days, 3 days - 2 weeks, 15-10 minutes or 1/3 hour."],
  [
    "en",
    "A rope 5 m in length, 2 minu, v1.2 hours, 1-2-3 minutes, 1h5, 1:30 hours, 5 minuets, the 1990s, 2. Day",
  ],
  [
    "fr",
    "Cuire [de 2 h 30 à 3 heures|150-180] à 180 °C, puis [1 h et demie|90] à 50 °C et [3/4 d'heure|45].",
  ],
  [
    "fr",
    "Laisser [5h30|330] à feu doux, [1 minute 30|1.5] par face, 3/4 minutes, [1 h|60] 20 cl de lait, [10à15 mn|10-15].",
  ],
  ["fr", "Rendez-vous à 18h30, et cuire jusqu'à [2 heures|120]."],
  ["de", "Ca.[10 Min|10]. rühren, am 2. Tag [1 Std. 30 Min|90]. ruhen, [2 einhalb Stunden|150] backen."],
  [
    "ru",
    "Тушить [1,5–2 часа|90-120], настоять [2 суток|2880], 1 ч. ложка, [1 час|60], 2 ч.л., 500 г [5-ти минут|5], 3 части.",
  ],
  ["es", "Hornear [de 10 a 15 minutos|10-15] y reposar [1 hora y media|90] con 5 mil."],
  ["en", "Bake [1 and 1/2 hours|90], [2 & ½ hours|150], [1 hour and 1/2|90], or [5 extra minutes|5]."],
  ["en", "Wait [between 1/4 and 1/2 hour|15-30], [1 h 1/2 min|60.5], never 1 hour and a quarter."],
  ["en", "Simmer [2 hours|120] in 4 quarts of stock, cool [1 hour|60] and quarter the beets."],
  ["fr", "Cuire [1 heure 1/2|90] minimum, [1h ¼|75], [2 h 1/2 à 3 h|150-180] ou [5 petites minutes|5]."],
  ["fr", "Compter 2 heures et quart, voire 2 heures trois quarts."],
  ["it", "Cuocere [dai 10 ai 15 minuti|10-15], [3/4 d'ora|45], [2 ore e 1/2|150], mai 1 ora e un quarto."],
  ["es", "Batir [30 seg|0.5]. y hornear [1 y 1/2 horas|90], no 1 hora y cuarto; 2 según el gusto."],
  ["ru", "Взбивать [30 сек|0.5]., потом [1 мин 30 сек|1.5], разделить на 2 секции."],
  ["cs", "Po [45 minutách|45] otočíme a pečeme [2 hod|120]., 4 hodně zralé banány."],
  ["pl", "Po [10 minutach|10] mieszaj przez [30 sek|0.5]."],
  ["hu", "Süssük [10-15 percig|10-15], majd pihentessük [2 órán|120] át."],
  ["sv", "Koka [10 minuter|10] för 50 SEK."],
  ["ja", "[2、3分|2-3]炒め、[5,6分|5-6]煮て、[1,5時間|90]置く。[2分30秒|2.5]、2〜30分、[5〜10分|5-10]"],
  ["zh", "煮[2，3分钟|2-3]，再焖[10、11分钟|10-11]，[1,002分钟|1002]，[100,101分钟|100101]"],
  ["ko", "마늘 ½분량, 3일차, 2 초콜릿, 3-40분 발효, [30-40분|30-40], [1,2분|1-2]"],
  ["en", "After [1 hour|60] 1/2 cup of stock goes in. Bake 1 hour and 1/2 until set."],
  ["de", "Nach [1 Stunde|60] ½ TL Salz zugeben, dann [1 und 1/2 Stunden|90] oder länger backen."],
  ["ru", "Через [1 час|60] 1/2 стакана воды долить и тушить [1 и 1/2 часа|90]."],
  ["ar", "بعد [3 ساعات|180] 1/2 كوب ماء، ثم [3 ساعات و1/2|210]."],
  ["hi", "[१० से १५ मिनट|10-15] पकाएँ"],
  ["hi", "[10से15 मिनट|10-15] पकाएँ"],
  ["zh", "第3天8点30分，700W：[1 分 30 秒|1.5]，7分熟，3分之1，[120 分钟|120]之后，[10分钟|10]半熟"],
  ["ja", "600w[4分|4]、８分立て、[１〜２日間|1440-2880]、10時30分、[1分半|1.5]加熱、3日目、[10ー15分|10-15]"],
  ["ko", "[10분간|10] 끓이고 [1시간 반|90] 둔다. [10분|10] 반죽, 3분의 1, 6월 5일"],
  ["sw", "Chemsha kwa [dakika 5-10|5-10], kisha [saa 1|60]."],
  ["ar", "اتركه [ساعتان و5 دقائق|125] ثم ساعة"],
  ["en", "😋e\u0301İ ¼, \u200e[½ hour|30]"],
])("%s: %j", async (tag, marked) => {
  const text = marked.replace(/\[|\|[\d.-]+\]/g, "");
  const shown = findDurations(text, await loadLocale(tag)).reduceRight(
    (result, { index, length, from, to }) => {
      const minutes = [...new Set([from, to].map((end) => durationTotal(end, "minutes")))].join("-");
      return `${result.slice(0, index)}[${text.substr(index, length)}|${minutes}]${result.slice(index + length)}`;
    },
    text,
  );
  expect(shown).toBe(marked);
});

test("it takes the parser's options, and reads no bare number or clock for them", () => {
  const slices = (text, options) =>
    findDurations(text, en, options).map(({ index, length }) => text.substr(index, length));
  expect(slices("2 weeks, then 5 ms, then 3 days", { units: ["weeks", "milliseconds"] })).toEqual([
    "2 weeks",
    "5 ms",
  ]);
  expect(slices("2 cat naps", { words: { hours: ["cat naps"] } })).toEqual(["2 cat naps"]);
  expect(
    slices("At 10:30 add 5 or 1.5", { clock: "hm", inputUnit: "minutes", decimalUnit: "hours" }),
  ).toEqual([]);
});

test("it takes 100,000 characters, and only text", () => {
  expect(findDurations("5 min".padStart(100_000), en)).toMatchObject([{ index: 99_995, length: 5 }]);
  expect(outcomeOf(() => findDurations(" ".repeat(100_001), en))).toBe("range");
  expect(() => findDurations(null, en)).toThrow(/^text must be a string/);
});

const locales = await Promise.all(
  "en fr ru ar-EG he fi sw ja zh ko hi tr ff-Adlm und".split(" ").map(loadLocale),
);
const WORDS = [
  ..."-–~\n\t,.".split(""),
  ..."to and between from à de entre et до 到 半 반 से".split(" ").map((word) => ` ${word} `),
  " and a half",
  "1-1/2",
  " 1/2",
  "½",
  "2、",
];
const UNITS = [
  "h",
  " min",
  " hours",
  " days",
  " weeks",
  " heures",
  " минут",
  " ч",
  "分",
  "時間",
  "분",
  " دقائق",
  "dakika ",
  "m",
  "s",
];
const anyText = fc.string({
  unit: fc.oneof(
    anyPiece,
    fc.constantFrom(...WORDS),
    fc.tuple(fc.nat(70), fc.constantFrom(...UNITS, "", " ")).map((pair) => pair.join("")),
  ),
  maxLength: 14,
  size: "max",
});
const anyOptions = fc.constantFrom(
  {},
  {},
  { units: ["weeks", "hours", "minutes"] },
  { clock: "hm", inputUnit: "minutes" },
);

test("no text makes it throw; results are in order and apart, and each slice has its value", () => {
  let results = 0;
  fc.assert(
    fc.property(fc.constantFrom(...locales), anyText, anyOptions, (locale, text, options) => {
      let end = 0;
      for (const { index, length, from, to } of findDurations(text, locale, options)) {
        expect(index).toBeGreaterThanOrEqual(end);
        end = index + length;
        expect(parseDurationRange(text.slice(index, end), locale, options)).toEqual({ from, to });
        results++;
      }
      expect(end).toBeLessThanOrEqual(text.length);
    }),
    { numRuns: FUZZ_RUNS },
  );
  expect(results).toBeGreaterThan(FUZZ_RUNS / 10);
});
