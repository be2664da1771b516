import { createRequire } from "node:module";
import { DurationParser, findDurations, parseDurationRange, parseLocalizedDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readRecords } from "../../data-gen/reading/records.ts";
import { tagsIn } from "../../scripts/build/layout.js";
import { bundleApp, gzipSize } from "../../scripts/bundle-size.js";
import { run } from "../cli/run.js";
import { groupsOf } from "../support/examples.js";
import { mark, printEnds, printFields, withoutMarks } from "../support/marked.js";
import { outcomeOf } from "../support/parsed.js";
import { loadSpelled } from "../support/spelled.js";

const en = await loadLocale("en");
const spelled = await loadSpelled("en");

test.each([
  ["en", "an hour", "1h"],
  ["en", "One Day", "1d"],
  ["en", "two hours and 5 minutes", "2h5m"],
  ["en", "1 hour thirty", "1h30m"],
  ["en", "zero point two five hours", "15m"],
  ["en-GB", "a day and a half", "1.5d"],
  ["en", "a few minutes", "syntax"],
  ["en", "five twenty minutes", "syntax"],
  ["en", "two thousand hours", "syntax"],
  ["en", "two half days", "syntax"],
  ["en", "the third day", "syntax"],
  ["de-CH", "dreissig Minuten", "30m"],
  ["ru", "час", "1h"],
  ["ko", "삼십일 일", "31d"],
  ["hu", "hét hét", "7w"],
  ["ar", "ساعة وخمس دقائق", "1h5m"],
  ["ja", "十分", "10m"],
  ["zh-TW", "兩個半小時", "2h30m"],
  ["zh", "三四天", "syntax"],
  ["tr", "yarım saat", "30m"],
])("%s: %s is %s", async (tag, text, expected) => {
  const [locale, options] = [await loadLocale(tag), { spelled: await loadSpelled(tag) }];
  const outcome = outcomeOf(() => parseLocalizedDuration(text, locale, options));
  expect(typeof outcome === "string" ? outcome : printFields(outcome)).toBe(expected);
});

test.each([
  ["five to ten minutes", "5m-10m"],
  ["between one and 2 hours", "1h-2h"],
  ["45 minutes to an hour", "45m-1h"],
  ["half an hour - three quarters of an hour", "30m-45m"],
])("the range %s is %s", (text, expected) => {
  expect(printEnds(parseDurationRange(text, en, { spelled }))).toBe(expected);
});

test.each([
  [
    "en",
    "Take a [five-minute|5m] break, then [one or two minutes|1m-2m] more, or [an hour and 15 minutes|1h15m].",
  ],
  ["en", "It goes 60 miles an hour, a tenth of an hour, a minute or two until done; three minutes to eight."],
  [
    "en",
    "A thousand and five minutes; 2 point five hours; 3 half hours; one two three minutes; ten s; as; and",
  ],
  ["en", "Wait [2 days|2d]; hour by hour; day one - [10 minutes|10m]"],
  ["de", "Es dauert zwischen fünf und zwanzig Minuten."],
  ["zh", "三月十五日，第三天，三点十五分，十几分钟，两三分钟，一千零五分钟；[10分钟|10m]一次"],
  ["en", "It took two, three hours. Step one: [ten minutes|10m] after lunch."],
  ["ar", "يستغرق ثلاث، أربع ساعات."],
  ["pl", "To głęboka studnia, kopali ją [sto dni|100d]."],
  ["pt", "Asse [de um a dois minutos|1m-2m], ou [de um a 14 dias|1d-14d]; espere [uma hora|1h]."],
  ["fil", "Sa dalawampu't apat na oras, o lima hanggang anim na araw. Maghintay ng [anim na araw|6d]."],
  ["ne", "सामान्यतया पाँचदेखि छ दिन हुन्छ"],
  ["sv", "Det tog trekvart minut."],
  ["ko", "하루 8시간 일해요."],
  ["hi", "सवा 2 घंटे"],
  ["he", "אופים כשלוש עשרה דקות"],
  ["zh", "一小时十分"],
  ["ja", "三分の一秒、[十分間|10m]煮る"],
  ["ko", "십일월에 [오 분|5m] 쉬었다"],
])("%s: %j", async (tag, marked) => {
  expect(mark(withoutMarks(marked), await loadLocale(tag), { spelled: await loadSpelled(tag) })).toBe(marked);
});

test("the option changes no value that the finder gives for the records' examples without it", async () => {
  const wrong = [];
  for (const [language, { idioms: _, ...record }] of await readRecords()) {
    if (!tagsIn("spelled").includes(language)) continue;
    const options = { spelled: await loadSpelled(language) };
    for (const { example, tag = language } of groupsOf(record)) {
      const [text, locale] = [withoutMarks(example), await loadLocale(tag)];
      const found = findDurations(text, locale, options).map(printEnds);
      if (findDurations(text, locale).some((plain) => !found.includes(printEnds(plain))))
        wrong.push(mark(text, locale, options));
    }
  }
  expect(wrong).toEqual([]);
});

test("without the option, the error names it, and a wrong value of it is refused", () => {
  expect(() => parseLocalizedDuration("two hours", en)).toThrow("the option spelled reads");
  expect(() => parseLocalizedDuration("twoo hours", en, { spelled })).not.toThrow("spelled");
  expect(() => parseLocalizedDuration("twoo hours", en, { spelled })).toThrow("unknown word");
  for (const value of [true, en, null])
    expect(() => new DurationParser(en, { spelled: value })).toThrow(/^spelled must be imported/);
});

test("the command reads words in the locale of its input", () => {
  expect(run("anderthalb Stunden --locale de").stdout).toBe("1 Stunde, 30 Minuten\n");
  expect(run("half an hour --locale de --input-locale en-GB").stdout).toBe("30 Minuten\n");
  expect(run("2 ordu --locale eu").stdout).toBe("2 ordu\n");
});

test("require gives a module that works", () => {
  const required = createRequire(import.meta.url)("cldr-duration/spelled/en");
  for (const value of [required, required.default])
    expect(parseLocalizedDuration("two hours", en, { spelled: value })).toEqual({ hours: 2 });
});

test("an app pays for no word or code of a language that it does not import, and at most 1,200 bytes for a further one", () => {
  const appWith = (...languages) =>
    bundleApp(`import { findDurations } from "cldr-duration"; print(findDurations);
      ${languages.map((language, index) => `import words${index} from "cldr-duration/spelled/${language}"; print(words${index});`).join("")}`);
  const hasWordsAndCode = (app) => ["eleven", "quarterHours"].map((text) => app.includes(text));
  expect([appWith(), appWith("de"), appWith("en")].map(hasWordsAndCode)).toEqual([
    [false, false],
    [false, true],
    [true, true],
  ]);
  const first = gzipSize(appWith("en"));
  const costs = tagsIn("spelled").map((language) => [language, gzipSize(appWith("en", language)) - first]);
  expect(costs.filter(([, bytes]) => bytes > 1200)).toEqual([]);
});
