import { customizeLocale, Humanizer } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { tagsIn } from "../../scripts/build/layout.js";
import { compileWith, loadCompiled } from "../support/compiled.js";

const compiledFor = (locale, font, options = {}) =>
  loadCompiled(compileWith({ locales: [locale], font, options }, "inOneLanguage").code);

test.each([
  ["cs", "latin1", { units: ["weeks"] }, 30_240e5, "5 týdnu"],
  ["cs", "ascii", { units: ["weeks"] }, 30_240e5, "5 tydnu"],
  ["lt", "latin1", {}, 36e6, "10 valandu"],
  ["sv", "latin1", { units: ["days"] }, -864e8, "-1 000 dygn"],
  ["de-CH", "ascii", { units: ["days"] }, 864e8, "1'000 Tage"],
  ["tr", "latin1", {}, 864e5, "1 gün"],
  ["tr", "ascii", {}, 864e5, "1 gun"],
  ["vi", "latin1", {}, 9e7, "1 ngày, 1 gio"],
  ["nb", "ascii", {}, 864e5, "1 dogn"],
  ["ru", "ascii", { style: "digital" }, 65_000, "1:05"],
])("%s in %s with %j", async (tag, font, options, amount, text) => {
  expect(compiledFor(await loadLocale(tag), font, options)(amount)).toBe(text);
});

test.each([
  ["latin1", 'Rl ß «é» "x" - ... ~ <= oe'],
  ["ascii", 'Rl ss "e" "x" - ... ~ <= oe'],
])("an app's own words get their plain twins in %s", async (font, text) => {
  const words = "Řł ß «e\u0301» “x” – … ≈ ≤ œ";
  const locale = customizeLocale(await loadLocale("en"), { units: { long: { seconds: `{0}${words}` } } });
  expect(compiledFor(locale, font)(1000)).toBe(`1${text}`);
});

/** Every character that Unicode decomposes into a whole fraction, with that fraction in ASCII. */
const FRACTIONS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
  .map((character) => [character, character.normalize("NFKD").replace("\u2044", "/")])
  .filter(([, plain]) => /^\d+\/\d+$/.test(plain));

test.each(["ascii", "latin1"])("in %s, no fraction runs into the digits beside it", async (font) => {
  const en = await loadLocale("en");
  expect(FRACTIONS).toContainEqual(["⅒", "1/10"]);
  for (const [fraction, plain] of FRACTIONS) {
    const isKept = font === "latin1" && fraction <= "\xff";
    const expected = (text) =>
      isKept ? text.replace(/_/g, "").replace(/F/g, fraction) : text.replace(/_/g, " ").replace(/F/g, plain);
    const units = {
      long: { hours: `{0}${fraction} h`, minutes: `${fraction}{0} m`, seconds: `{0} s 1${fraction}2` },
    };
    const print = compiledFor(customizeLocale(en, { units }), font, {
      units: ["hours", "minutes", "seconds"],
      lessThan: `${fraction} s`,
    });
    expect([36e5, 12e4, 3000, 1].map(print)).toEqual(["1_F h", "F_2 m", "3 s 1_F_2", "F s"].map(expected));

    const listed = customizeLocale(en, { units: { long: { hours: "h {0}" } }, list: { long: fraction } });
    expect(compiledFor(listed, font)(372e4)).toBe(expected("h 1_F_2 minutes"));

    const relative = { long: { past: `${fraction}{0}` } };
    const job = { locales: [customizeLocale(en, { relative })], font, relative: true, options: {} };
    expect(loadCompiled(compileWith(job, "inOneLanguage").code)(-72e5)).toBe(expected("F_2 hours"));
  }
});

test.each([
  ["1¹⁄₂", "1 1/2"],
  ["1⅟₈", "1 1/8"],
  ["1\u2060½", "1 1/2"],
  ["1 ½", "1 1/2"],
  ["½⅓", "1/2 1/3"],
])("%s is %s in ASCII", async (lessThan, text) => {
  expect(compiledFor(await loadLocale("en"), "ascii", { lessThan })(0.1)).toBe(text);
});

test("a language that needs another character is refused with that character", async () => {
  const ru = await loadLocale("ru");
  expect(() => compiledFor(ru, "latin1")).toThrow(/^ru needs the character "д" \(U\+0434\).*latin1/);
});

test("every language whose words are Latin fits in ASCII, with its numbers unchanged", async () => {
  const amounts = [0, 1, 61_000, 90_061_000, 180_122_000, 450_305_000, 864e9];
  const digitsIn = (text) => text.replace(/[^\d]/g, "");
  const tried = [];
  for (const locale of await Promise.all(tagsIn("locale").map(loadLocale))) {
    const expected = amounts.map((amount) => new Humanizer(locale).format(amount));
    if (/[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u.test(expected.join(""))) continue;
    const texts = amounts.map(compiledFor(locale, "ascii"));
    expect(texts.join(""), locale.tag).toMatch(/^[ -~]+$/);
    expect(texts.map(digitsIn), locale.tag).toEqual(expected.map(digitsIn));
    tried.push(locale.tag);
  }
  expect(tried).toEqual(expect.arrayContaining(["en", "cs", "tr", "vi", "yo"]));
});
