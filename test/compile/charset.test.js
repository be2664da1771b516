import { customizeLocale, Humanizer } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { CLDR_TAGS } from "../support/cldr.js";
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

test("a language that needs another character is refused with that character", async () => {
  const ru = await loadLocale("ru");
  expect(() => compiledFor(ru, "latin1")).toThrow(/^ru needs the character "д" \(U\+0434\).*latin1/);
});

test("every language whose words are Latin fits in ASCII, with its numbers unchanged", async () => {
  const amounts = [0, 1, 61_000, 90_061_000, 180_122_000, 450_305_000, 864e9];
  const digitsIn = (text) => text.replace(/[^\d]/g, "");
  let count = 0;
  for (const locale of await Promise.all(CLDR_TAGS.map(loadLocale))) {
    const expected = amounts.map((amount) => new Humanizer(locale).format(amount));
    if (/[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u.test(expected.join(""))) continue;
    const texts = amounts.map(compiledFor(locale, "ascii"));
    expect(texts.join(""), locale.tag).toMatch(/^[ -~]+$/);
    expect(texts.map(digitsIn), locale.tag).toEqual(expected.map(digitsIn));
    count++;
  }
  expect(count).toBeGreaterThan(500);
});
