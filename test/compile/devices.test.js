import { parse } from "acorn";
import { full } from "acorn-walk";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { glyphsOf } from "../../dist/src/embed/compile/glyphs.js";
import { CLDR_TAGS } from "../support/cldr.js";
import { compileWith, loadCompiled, randomJob } from "../support/compiled.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

const locales = await Promise.all(CLDR_TAGS.map(loadLocale));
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
  ].map((options) => tableOf({ options }));
  const incomplete = Object.keys(table).map((key) => ({ ...table, [key]: undefined }));
  const noTables = [undefined, null, "ru", JSON.stringify(table), 5, [], {}];
  for (const wrong of [
    ...others,
    tableOf({ plain: true }),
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
    expect(glyphsOf(job), JSON.stringify([tag, job.options])).toBe(inOrder.join(""));
  }
});

/** The only methods that are called. Espruino's `slice` is right on ASCII digits, which is all that it gets. */
const SAFE_CALLS = /^(Math\.(abs|floor|round)|(digits|\("00".*\))\.slice|cached\.push)$/;

/** What a script has that MicroQuickJS or Espruino gets wrong. */
function findTraps(code) {
  const traps = [];
  const textOf = ({ start, end }) => code.slice(start, end);
  const isFilled = (place) =>
    code.includes(`while(${textOf(place.object)}.length < ${textOf(place.property)})`);
  full(parse(code, { ecmaVersion: 5 }), (node) => {
    const isTrap =
      node.regex ||
      node.type === "TryStatement" ||
      node.operator === "+=" ||
      (node.type === "Identifier" && /^(Date|Object|Array|String)$/.test(node.name)) ||
      (node.type === "NewExpression" && node.callee.name === "RangeError") ||
      (node.type === "CallExpression" && node.callee.object && !SAFE_CALLS.test(textOf(node.callee))) ||
      // The cache is filled up to the place that is written.
      (node.type === "AssignmentExpression" && node.left.computed && !isFilled(node.left));
    if (isTrap) traps.push(textOf(node));
  });
  return traps;
}

test.each([
  'text += "a"',
  "list[5] = 1",
  "use(/a/)",
  'pattern.split("{0}")',
  "pattern.slice(1)",
  "use(Date)",
  "new RangeError()",
  "try {} catch (error) {}",
  "cached[count] = text",
])("the check finds %s", (code) => {
  expect(findTraps(code)).toHaveLength(1);
});

test("no form has what the engines of watches get wrong, and only one language is ever cached", () => {
  const random = createRandom("traps");
  for (let run = 0; run < 150; run++) {
    const { job } = randomJob(random, [random.pick(locales), random.pick(locales)], 0);
    for (const kind of ["inOneLanguage", "inLanguage", "withTable"]) {
      const { code } = compileWith(job, kind);
      expect(findTraps(code)).toEqual([]);
      expect(code).not.toMatch(kind === "inOneLanguage" ? /[^\n -~]|NEEDS/ : /[^\n -~]|NEEDS|CACHE/);
    }
  }
});
