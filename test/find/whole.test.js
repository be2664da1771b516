// Whole or nothing, in every language: also in those that have no record.

import {
  DurationParser,
  durationTotal,
  findDurations,
  formatDuration,
  hasWords,
  humanizeRange,
  parseDurationRange,
} from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readRecords } from "../../data-gen/reading/records.ts";
import { readCases } from "../support/cases.js";
import { ALL_LOCALES } from "../support/locales.js";
import { mark, printEnds, withoutMarks } from "../support/marked.js";
import { outcomeOf } from "../support/parsed.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

const LANGUAGES = ALL_LOCALES.filter((locale) => !locale.tag.includes("-") && hasWords(locale));
const LATIN = { numberingSystem: "latn" };
const PAIRS = [
  ["days", "hours"],
  ["hours", "minutes"],
  ["minutes", "seconds"],
];

const examplesIn = (value) => {
  if (typeof value === "string") return [];
  return value.example ? [value] : Object.values(value).flatMap(examplesIn);
};

/** The records' examples, the cases, and what each language prints. */
const SENTENCES = [
  ...(await Promise.all([
    ...[...(await readRecords())].flatMap(([language, record]) =>
      examplesIn(record).map(async ({ example, tag = language }) => [
        await loadLocale(tag === "und" ? "en" : tag),
        withoutMarks(example),
      ]),
    ),
    ...[...readCases("finding"), ...readCases("reading")]
      .filter(({ finds }) => finds)
      .map(async ({ locale, input }) => [await loadLocale(locale), input]),
  ])),
  ...LANGUAGES.flatMap((locale) =>
    ["long", "short"].flatMap((style) => [
      [locale, formatDuration({ days: 2, hours: 3, minutes: 1500 }, locale, { style, list: "and" })],
      [locale, formatDuration({ hours: 1, minutes: 30 }, locale, { style, list: "space" })],
      [locale, humanizeRange("PT45M", "PT1H30M", locale, { style })],
    ]),
  ),
  ...[
    "Bake 1 1/2 hours, or 10 - 15 minutes, or 1 hour and 10 to 15 minutes.",
    "Rest 2 and a half hours, between 1 hour and 90 minutes, or 1 h 30 in all.",
    "Step 2 - 10 minutes, then from 5 min to 1 h 5 min, and 10 000 seconds.",
    "Cook an hour and 15 minutes, 1 hour and a quarter, or 45 minutes to an hour.",
  ].map((text) => [ALL_LOCALES.find(({ tag }) => tag === "en"), text]),
];

/** Each result's value, by where it lies. */
const resultsIn = (text, locale) =>
  findDurations(text, locale).map((found) => `${found.index}+${found.length} ${printEnds(found)}`);

test("wrapping a sentence at any space never changes a value that is found, and neither does the kind of line end", () => {
  const wrong = [];
  let kept = 0;
  for (const [locale, sentence] of SENTENCES) {
    const text = sentence.replaceAll(/\r?\n/g, "\n");
    const results = resultsIn(text, locale);
    for (const { index } of text.matchAll(/[ \xa0\u202f]/g)) {
      const wrapped = `${text.slice(0, index)}\n${text.slice(index + 1)}`;
      const found = resultsIn(wrapped, locale);
      const values = (lineEnd) =>
        findDurations(wrapped.replaceAll("\n", lineEnd), locale).map(printEnds).join();
      const endsOf = (result) => result.split(" ")[1];
      const isNew = found.some((result) => !results.map(endsOf).includes(endsOf(result)));
      if (isNew || values("\r\n") !== values("\n") || values("\r") !== values("\n"))
        wrong.push([locale.tag, wrapped, found]);
      kept += found.length;
    }
  }
  expect(wrong.slice(0, 8), `${wrong.length} changed`).toEqual([]);
  expect(kept).toBeGreaterThan(SENTENCES.length);
});

test("where one number of two fields is in words, or one word is unknown, no part is found", () => {
  const wrong = [];
  for (const locale of LANGUAGES) {
    for (const [larger, smaller] of PAIRS) {
      for (const list of ["unit", "and"]) {
        const text = formatDuration({ [larger]: 17, [smaller]: 18 }, locale, { ...LATIN, list });
        if (!findDurations(text, locale).length) continue;
        const word = /\p{sc=Han}/u.test(text) ? "三" : " xyzzy ";
        for (const number of ["17", "18"]) {
          const worded = text.replace(number, word);
          if (findDurations(worded, locale).length) wrong.push([locale.tag, mark(worded, locale)]);
        }
      }
    }
  }
  expect(wrong.slice(0, 12), `${wrong.length} in ${[...new Set(wrong.map(([tag]) => tag))]}`).toEqual([]);
});

test("where a range's ends are joined by a word that no record has, neither end is found", async () => {
  const records = await readRecords();
  const unknown = LANGUAGES.filter(({ tag }) => !records.get(tag)?.to);
  const wrong = [];
  let tried = 0;
  for (const locale of unknown) {
    const [from, to] = [17, 18].map((minutes) => formatDuration({ minutes }, locale, LATIN));
    if (!to.startsWith("18") || !findDurations(to, locale).length) continue;
    for (const text of [`17 xyzzy ${to}`, `${from} xyzzy ${to}`])
      if (findDurations(text, locale).length) wrong.push([locale.tag, mark(text, locale)]);
    tried++;
  }
  expect(wrong.slice(0, 12), `${wrong.length} of ${tried}`).toEqual([]);
  expect(tried).toBeGreaterThan(unknown.length / 3);
});

// None of these languages has a record.
test.each([
  ["eu", "Egosi 2 ordu eta erdi."],
  ["az", "2 saat ilə 10 dəqiqə"],
  ["az", "2 saat 10 dəqiqəlik fasilə"],
  ["hy", "Եփել 1 ժամ և կես"],
  ["ka", "2 საათი და ნახევარი"],
  ["fil", "Lutuin ng 10 hanggang 15 minuto."],
  ["gu", "10 મિનિટથી 15 મિનિટ સુધી પકાવો."],
  ["kk", "10 минуттан 15 минутқа дейін пісіріңіз."],
])("%s: %s is passed over", async (tag, text) => {
  expect(findDurations(text, await loadLocale(tag))).toEqual([]);
});

test("a result touches no digit that it leaves out, and the three functions agree", () => {
  const wrong = [];
  let compared = 0;
  for (const locale of LANGUAGES) {
    const random = createRandom(`${process.env.SEED ?? ""} whole ${locale.tag}`);
    const parser = new DurationParser(locale);
    const field = () =>
      formatDuration({ [random.pick(PAIRS.flat())]: 1 + random.below(30) }, locale, {
        style: random.pick(["long", "short", "narrow"]),
      });
    const piece = () =>
      random.oneIn(2) ? field() : random.pick(["5", "30", "000", "1/2", "½", ".", ",", "-", ":", "x", "±"]);
    for (let round = 0; round < sweep(300); round++) {
      const text = Array.from(
        { length: 1 + random.below(4) },
        () => piece() + random.pick(["", " ", " "]),
      ).join("");
      for (const { index, length, from, to } of findDurations(text, locale)) {
        const slice = text.substr(index, length);
        const one = outcomeOf(() => parser.parse(slice));
        const touches = /\p{Nd}$/u.test(text.slice(0, index)) || /^\p{Nd}/u.test(text.slice(index + length));
        const range = outcomeOf(() => parseDurationRange(slice, locale));
        const agrees =
          typeof range !== "string" &&
          printEnds(range) === printEnds({ from, to }) &&
          (typeof one === "string" || durationTotal(one) === durationTotal(from));
        if (touches || !agrees) wrong.push([locale.tag, mark(text, locale), range]);
        compared++;
      }
    }
  }
  expect(wrong.slice(0, 12), `${wrong.length} of ${compared}`).toEqual([]);
  expect(compared).toBeGreaterThan(LANGUAGES.length * 50);
});

test.each([
  ["en", "Bake 350 - [25 minutes|25m], or serves: 4 - [30 minutes|30m]"],
  ["en", "Skip 5, 15 or 25 seconds, wait 1.30 hours, or 10 +/- 2 minutes, or +/- [20 min|20m]"],
  ["en", "- [10 minutes|10m]\r\n- [1 hour|1h]\r\n\r\n[30 minutes|30m]\t[5 seconds|5s]"],
  ["en", "**[1 hour** 30 minutes|1h30m], file_10min, wait...[5 minutes|5m], (see above).5 hours"],
  ["en", "45 minutes to an hour; half an hour to 45 minutes; 2 days and a half hour; 1 hour 7."],
  ["en", "Bake 1<sup>1/2 hours, 1&#160;1/2 hours; [120d 5h|120d5h]"],
  ["en", "Bake 10&ndash;15 minutes, or 10 &#8211; 15 minutes, or 10 min &#x2013; 15 min, or 1&frasl;2 hour"],
  ["en", "Wait &gt;[15 minutes|15m], or &quot;[5 minutes|5m]&quot; in all"],
  ["de", "Das dauert 10&plusmn;2 Minuten oder eben 1 h &amp; 15 Minuten."],
  ["ru", "Варить 10&mdash;15 минут."],
  ["tr", "Fırında 10&ndash;15 dakika pişirin."],
  ["hi", "इसे 10&ndash;15 मिनट पकाएँ।"],
  ["ar", "يخبز 10&ndash;15 دقيقة."],
  ["en", "Day 1 - [10 minutes|10m]; Lap 3 - 45 seconds; a 10-to-15-minute walk; [10 min|10m] ± 2 min"],
  ["en", "Bake eight to 10 minutes, between five and 10 minutes, or up to [10 minutes|10m]"],
  ["en", "Day two - [10 minutes|10m]; gas 4, and [10 minutes|10m] later; at 0900 hours"],
  ["en", "Do 3x[30 seconds|30s] and 4×[4 min|4m], but no Ax30 seconds"],
  ["en", "Bake until set, [10 to 12 minutes|10m-12m], or until just set ([10 - 12 minutes|10m-12m])"],
  [
    "en",
    "Let it set [5-10 minutes|5m-10m] or set 5 - 10 minutes; Step 5 - [10 minutes|10m]; Step 3-5 minutes",
  ],
  ["de", "Auf der niedrigsten Stufe [10 bis 15 Minuten|10m-15m], auf unterster Stufe 10 - 15 Minuten"],
  ["es", "Hornea [20 minutos|20m] a 180ºC, y luego [10 minutos|10m] a 200."],
  ["fr", "Mariner [de 8 à 12 heures|8h-12h] ou [de 12 à 24 heures|12h-24h]; ouvert entre 18h et 20h"],
  ["fi", "Paista 10 minuutista 15 minuuttiin."],
  ["tr", "45 dakikadan 1 saate kadar; sonra [10 dakikada|10m] 2 yumurta"],
  ["ar", "في الساعة 8 و10 دقائق"],
  ["th", "ครั้งที่ 30/2559 วัน"],
  ["ru", "Оставьте на [2-3 часа|2h-3h], затем [минут 15|15m] запекайте"],
  ["de", "2 Std. 15; [20 Min|20m]. 3. Mischen"],
  ["tr", "yarım saat 10 dakika"],
  ["es", "Hornea 10 minutos y media hora"],
  ["it", "Cuocete [5/6 minuti|5m-6m], non 1/2 minuti, 2/3 minuti o 5/6 ora"],
  ["ja", "1日30分歩き、[1日2時間|1d2h]待つ"],
  ["ru", "Варить [минут 10-15|10m-15m], в течение часа 2 раза, пять минут 15 секунд"],
])("%s: %j", async (tag, marked) => {
  expect(mark(withoutMarks(marked), await loadLocale(tag))).toBe(marked);
});

test("oneLetterUnits finds a command's duration, and leaves its message", async () => {
  const en = await loadLocale("en");
  const marked = "remind me in [30m|30m] to call; [2d|2d]; [5-10s|5s-10s]; 3M; 600W [2m|2m]";
  expect(mark(withoutMarks(marked), en, { oneLetterUnits: true })).toBe(marked);
  expect(findDurations(withoutMarks(marked), en, { oneLetterUnits: false })).toEqual([]);
  expect(() => findDurations("", en, { oneLetterUnits: "yes" })).toThrow("oneLetterUnits");
});
