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

const inOwnWords = async (wording, font, options) =>
  compiledFor(customizeLocale(await loadLocale("en"), wording), font, options);

/** Every character that is neither an ordinary digit nor a fraction, and that Unicode decomposes into ASCII with a digit. */
const OTHER_NUMERALS = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter(
  (character) => !/\p{Nd}/u.test(character) && /^[ -~]*\d[ -~]*$/.test(character.normalize("NFKD")),
);

test.each(["ascii", "latin1"])(
  "in %s, no other symbol becomes a digit of the number beside it",
  async (font) => {
    const en = await loadLocale("en");
    expect(OTHER_NUMERALS).toEqual(expect.arrayContaining([..."²⁴₂①⒈㎡"]));
    for (const symbol of OTHER_NUMERALS) {
      const isKept = font === "latin1" && symbol <= "\xff";
      for (const seconds of [`{0} 10${symbol}`, `{0}${symbol} s`, `${symbol}{0}`, `{0}\u200b${symbol}`]) {
        const print = () => compiledFor(customizeLocale(en, { units: { long: { seconds } } }), font)(3000);
        if (isKept) expect(print()).toBe(seconds.replace("{0}", "3").replace("\u200b", ""));
        else expect(print, seconds).toThrow(`en has "${symbol}" next to a number, and --charset ${font}`);
      }
      const apart = customizeLocale(en, { units: { long: { seconds: `{0} s${symbol}` } } });
      expect(compiledFor(apart, font)(3000)).toBe(`3 s${isKept ? symbol : symbol.normalize("NFKD")}`);
    }
  },
);

test.each([
  ["10²", "ascii", "²"],
  ["10²⁴", "latin1", "²⁴"],
  ["10⁺²", "ascii", "⁺²"],
  ["①②", "ascii", "①"],
])("%s is refused in %s", async (lessThan, font, symbol) => {
  await expect(inOwnWords({}, font, { lessThan })).rejects.toThrow(`en has "${symbol}" next to a number`);
});

test("so is a raised digit that a separator or a frame puts next to a number", async () => {
  await expect(inOwnWords({ list: { long: " ²" } }, "ascii")).rejects.toThrow('"²" next to a number');
  const locales = [customizeLocale(await loadLocale("en"), { relative: { long: { past: "²{0}" } } })];
  const job = { locales, font: "ascii", relative: true, options: {} };
  expect(() => compileWith(job, "inOneLanguage")).toThrow('"²" next to a number');
});

test("wide digits are ordinary ones", async () => {
  expect((await inOwnWords({}, "ascii", { lessThan: "＜１０ s" }))(0.1)).toBe("<10 s");
});

const withList = (units, separator) => ({
  units: { long: units, narrow: units },
  list: { long: separator, narrow: separator },
});

test.each([
  [{ hours: "{0} h ½" }, "", {}, "½"],
  [{ hours: "{0} h ½" }, "\u200b", {}, "½"],
  [{ hours: "{0}½" }, "", { maxUnits: 2 }, "½"],
  [{ days: { one: "a day and ½" } }, "", {}, "½"],
  [{ days: "{0} d ½" }, "", { style: "digital", units: ["days", "hours", "minutes"] }, "½"],
  [{ hours: "h {0}", seconds: "½ s {0}" }, "", {}, "½"],
  [{ hours: "{0} h²" }, "", {}, "²"],
])("%j with the separator %j and %j is refused in ASCII", async (units, separator, options, symbol) => {
  await expect(inOwnWords(withList(units, separator), "ascii", options)).rejects.toThrow(
    `en has nothing between "${symbol}" and another unit's number`,
  );
});

test.each([
  [{ hours: "{0} h ½" }, " ", "ascii", {}, "1 h 1/2 2 minutes"],
  [{ hours: "{0} h ½" }, "", "latin1", {}, "1 h ½2 minutes"],
  [{ hours: "{0} h ½" }, "", "ascii", { maxUnits: 1 }, "1 h 1/2"],
  [{ hours: "{0}½h" }, "", "ascii", {}, "1 1/2h2 minutes"],
  [{ minutes: "{0} m ½" }, "", "ascii", { units: ["hours", "minutes"] }, "1 hour2 m 1/2"],
])("%j with the separator %j is printed in %s with %j", async (units, separator, font, options, text) => {
  expect((await inOwnWords(withList(units, separator), font, options))(372e4)).toBe(text);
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
