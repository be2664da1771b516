import { customizeLocale } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { glyphsOf } from "../../dist/src/embed/compile/glyphs.js";
import { tagsIn } from "../../scripts/build/layout.js";
import { compileTogether, compileWith, KINDS, loadCompiled, randomJob } from "../support/compiled.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

const locales = await Promise.all(tagsIn("locale").map(loadLocale));
const [en, de, ru] = await Promise.all(["en", "de", "ru"].map(loadLocale));

test("in all locales and over mixes of the flags, every form prints what the library does", () => {
  const random = createRandom(`${process.env.SEED ?? ""} devices`);
  for (let round = 0; round < sweep(8); round++) {
    for (let start = 0; start < locales.length; start += 8) {
      const group = locales.slice(start, start + 8);
      const { job, amounts, expectedIn } = randomJob(random, group, 25);
      const inLanguage = loadCompiled(compileWith(job, "inLanguage").code);
      const { files } = compileWith(job, "withTable");
      // This function was made before any of the group's tables.
      const withTable = loadCompiled(compileWith({ ...job, locales: [en] }, "withTable").code);
      const inFirst = loadCompiled(compileWith({ ...job, locales: [group[0]] }, "inOneLanguage").code);

      const context = JSON.stringify({ ...job, locales: group.map(({ tag }) => tag) });
      for (const locale of group) {
        const [expected, table] = [expectedIn(locale), JSON.parse(files[locale.tag])];
        expect(
          amounts.map((amount) => inLanguage(amount, locale.tag)),
          context,
        ).toEqual(expected);
        expect(
          amounts.map((amount) => withTable(amount, table)),
          context,
        ).toEqual(expected);
      }
      expect(
        amounts.map((amount) => inLanguage(amount)),
        context,
      ).toEqual(expectedIn(group[0]));
      expect(amounts.map(inFirst), context).toEqual(expectedIn(group[0]));
    }
  }
});

test.each(["fr", "EN", "", "constructor", "__proto__", null, 0, {}])(
  "the language %o is a RangeError",
  (language) => {
    const compiled = loadCompiled(compileWith({ locales: [en, de], options: {} }, "inLanguage").code);
    expect(() => compiled(1000, language)).toThrow(RangeError);
  },
);

test("so is a table of other flags, or what is no table", () => {
  const job = { locales: [ru], options: {} };
  const tableOf = (changes) => JSON.parse(compileWith({ ...job, ...changes }, "withTable").files.ru);
  const compiled = loadCompiled(compileWith(job, "withTable").code);
  const table = tableOf({ options: { style: "long" } });
  expect(compiled(6e4, table)).toBe("1 минута");

  const others = [
    { style: "short" },
    { maxUnits: 2 },
    { units: ["hours"] },
    { list: "and" },
    { roundingMode: "ceil" },
    { inputUnit: "seconds" },
    { numberingSystem: "latn" },
    { zeros: "show" },
    { lessThan: "<{0}" },
    { minIntegerDigits: 2 },
  ].map((options) => tableOf({ options }));
  const incomplete = Object.keys(table).map((key) => ({ ...table, [key]: undefined }));
  const noTables = [undefined, null, "ru", JSON.stringify(table), 5, [], {}];
  for (const wrong of [
    ...others,
    tableOf({ font: "plain" }),
    tableOf({ font: "latin1", locales: [{ ...de, tag: "ru" }] }),
    tableOf({ relative: true }),
    ...incomplete,
    ...noTables,
  ])
    expect(() => compiled(6e4, wrong)).toThrow(RangeError);
});

test("the glyphs are the characters that the function returns, once each and in order", () => {
  const random = createRandom("glyphs");
  for (const tag of ["ru", "he", "ar-EG", "fi", "ff-Adlm", "fr", "fa", "ti"]) {
    const locale = locales.find((candidate) => candidate.tag === tag);
    const { job, amounts } = randomJob(random, [locale], 30_000);
    const compiled = loadCompiled(compileWith(job, "inOneLanguage").code);
    const seen = new Set(amounts.flatMap((amount) => [compiled(amount), compiled(-amount)]).join(""));
    const inOrder = [...seen].sort((a, b) => a.codePointAt(0) - b.codePointAt(0));
    expect(glyphsOf([job]), JSON.stringify([tag, job.options])).toBe(inOrder.join(""));
  }
});

test("formats that share a script print what each does alone", () => {
  const random = createRandom(`${process.env.SEED ?? ""} formats`);
  for (let round = 0; round < sweep(150); round++) {
    const kind = random.pick(KINDS);
    const group = [...new Set(random.times(kind === "inOneLanguage" ? 1 : 3, () => random.pick(locales)))];
    const tried = random.times(4, () => randomJob(random, group, 25));
    const { code, files } = compileTogether(
      tried.map(({ job }) => job),
      kind,
      "cjs",
    );
    const exports = {};
    new Function("exports", `"use strict"; ${code}`)(exports);
    tried.forEach(({ amounts, expectedIn }, index) => {
      for (const locale of group) {
        const second = kind === "withTable" ? JSON.parse(files[locale.tag]) : locale.tag;
        expect(
          amounts.map((amount) => exports[`job${index}`](amount, second)),
          code,
        ).toEqual(expectedIn(locale));
      }
    });
  }
});

test.each(KINDS)("formats with the same words have them once (%s)", (kind) => {
  const jobs = [{ units: ["hours"] }, { maxUnits: 2 }, { zeros: "show" }].map((options) => ({
    locales: [de],
    options,
  }));
  const { code, files } = compileTogether(jobs, kind);
  expect((code + (files.de ?? "")).match(/Stunden|function (group|timeOf|refuse)/g).sort()).toEqual([
    "Stunden",
    "function group",
    "function refuse",
    "function timeOf",
  ]);
});

test("an app's own words are printed as the library prints them", () => {
  const random = createRandom("own words");
  const own = { hours: { one: "an hour", two: "two hours" }, minutes: "min {0}", days: { other: "{0}d" } };
  const tense = { past: { hours: { one: "an hour back" } }, future: "{0} to go", now: "now!" };
  const byStyle = (wording) => ({ long: wording, narrow: wording, compact: wording });
  const wording = { units: byStyle(own), list: { narrow: " + " }, relative: byStyle(tense) };
  for (let round = 0; round < sweep(300); round++) {
    const { tag } = random.pick([en, de, ru, { tag: "ar" }, { tag: "he" }, { tag: "sl" }, { tag: "ja" }]);
    const locale = customizeLocale(
      locales.find((candidate) => candidate.tag === tag),
      wording,
    );
    const { job, amounts, expectedIn } = randomJob(random, [locale], 40);
    const kind = random.pick(KINDS);
    const { code, files } = compileWith(job, kind);
    const [compiled, second] = [loadCompiled(code), kind === "withTable" ? JSON.parse(files[tag]) : tag];
    expect(
      amounts.map((amount) => compiled(amount, second)),
      code,
    ).toEqual(expectedIn(locale));
  }
});
