import { customizeLocale } from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import { relative as en } from "cldr-duration/locale/en";
import { availableLocales, loadLocale } from "cldr-duration/locales";
import { matchLocale } from "cldr-duration/match";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { supplemental } from "../support/cldr.js";
import { returnsOrRefuses } from "../support/fuzz.js";
import { sweep } from "../support/sweep.js";

const load = (tags) => Promise.all(tags.map(loadLocale));

describe("matchLocale", () => {
  test.each([
    ["de_DE.UTF-8", "en de", "de"],
    ["de_DE@euro", "en de-AT de-DE", "de-DE"],
    [" EN-gb ", "en en-GB", "en-GB"],
    ["en-UK", "en en-GB", "en-GB"],
    ["de-CH-u-nu-latn-x-app", "en de de-CH", "de-CH"],
    ["pt_BR", "en pt-PT pt", "pt"],
    ["pt-AO", "pt pt-PT", "pt-PT"],
    ["pt", "en pt-PT pt-BR", "pt-BR"],
    ["iw_IL", "en he", "he"],
    ["in", "en id", "id"],
    ["deu_AT", "en de de-AT", "de-AT"],
    ["fre", "en fr", "fr"],
    ["sh", "sr sr-Latn", "sr-Latn"],
    ["no", "en nn nb", "nb"],
    ["nb-NO", "en no", "no"],
    ["nn", "no nn-NO", "nn-NO"],
    ["zh-TW", "zh zh-Hant", "zh-Hant"],
    ["zh-Hant-HK", "zh-CN zh-TW", "zh-TW"],
    ["zh-MO", "zh-Hant zh-HK", "zh-HK"],
    ["zh-Hans-HK", "zh-HK zh", "zh"],
    ["zh_CN_#Hant", "zh zh-Hant", "zh-Hant"],
    ["zh-yue-HK", "zh yue", "yue"],
    ["sr_RS@latin", "sr sr-Latn", "sr-Latn"],
    ["sr-ME", "sr sr-Latn", "sr-Latn"],
    ["ca_ES@valencia", "ca ca-ES-valencia", "ca-ES-valencia"],
    ["es-MX", "es es-419", "es-419"],
    ["es-MX", "es-ES es-AR", "es-AR"],
    ["en-IN", "en en-001", "en-001"],
    ["en-AU", "en-US en-GB", "en-GB"],
    ["en-Latn-DE", "en en-001 en-150", "en-150"],
    ["en-AU", "en en-GB", "en-GB"],
    ["en-ZA", "en en-IN en-GB", "en-GB"],
    ["en-VI", "en-GB en-GU", "en-GU"],
    ["en", "en-GB en-US", "en-US"],
    ["es-AR", "es es-MX", "es-MX"],
    ["es-CA", "es es-MX es-419", "es-419"],
    ["es-005", "es es-MX", "es-MX"],
    ["zh-HK", "zh-TW zh-MO", "zh-MO"],
    ["zh-rTW", "zh zh-Hant", "zh-Hant"],
    ["zh-CHT", "zh zh-Hant", "zh-Hant"],
    ["zh-CHS", "zh-Hant zh", "zh"],
    ["b+sr+Latn", "sr sr-Latn", "sr-Latn"],
    [["ru-Latn", "de"], "ru de", "de"],
    [["ja-Hira", "de"], "de ja", "ja"],
    [["und", "de"], "und de", "de"],
    ["gsw-CH", "en de", "de"],
    ["gsw-CH", "en de de-CH", "de-CH"],
    [["gsw-CH", "en"], "de en", "en"],
    ["fy", "de nl", "nl"],
    ["nl", "de fy", "de"],
    ["da", "en nb", "nb"],
    ["arz", "en ar", "ar"],
    ["gu", "en hi", "en"],
    ["fr", "en ht", "en"],
    [["gsw", "fr-CH", "de"], "en de fr", "fr"],
    [["zh-TW", "de"], "en zh de", "de"],
    ["zh-TW", "en zh", "zh"],
    [["C", "POSIX", "", "*", "constructor", "__proto__"], "de en", "de"],
    [[], "de en", "de"],
  ])("%j among %s is %s", async (requested, tags, expected) => {
    expect(matchLocale(requested, await load(tags.split(" "))).tag).toBe(expected);
  });

  test("prefers each of CLDR's parent locales to the bare language", async () => {
    const parents = Object.entries(supplemental("parentLocales").parentLocales.parentLocale).filter(
      ([, parent]) => parent !== "und",
    );
    expect(parents.length).toBeGreaterThan(100);
    for (const [child, parent] of parents) {
      const locales = await load(["ja", parent.split("-")[0], parent]);
      expect(matchLocale(child, locales).tag, child).toBe(parent);
    }
  });

  test("returns the app's own value, customized or not", async () => {
    const mine = customizeLocale(await loadLocale("he"), {});
    expect(matchLocale("iw", [en, mine])).toBe(mine);
  });

  test.each([
    [[undefined, [en]], TypeError],
    [[[5], [en]], TypeError],
    [["en", ["en"]], TypeError],
    [["en", en], TypeError],
    [["en", []], RangeError],
    [["a".repeat(10_001), [en]], RangeError],
  ])("refuses bad arguments %#", (args, Failure) => {
    expect(() => matchLocale(...args)).toThrow(Failure);
  });
});

describe("loadLocale", () => {
  test("gives every available tag its own locale", async () => {
    expect((await load(availableLocales)).map(({ tag }) => tag)).toEqual(availableLocales);
    expect(availableLocales).toEqual(
      expect.arrayContaining(["en-US", "pt-BR", "de-DE", "zh-CN", "zh-TW", "zh-HK", "sr-RS"]),
    );
    expect(await loadLocale("EN")).toBe(en);
  });

  test.each([
    ["zh-TW", "zh-Hant"],
    ["zh-HK", "zh-Hant-HK"],
    ["zh-CN", "zh"],
    ["sr-RS", "sr"],
    ["sr-ME", "sr-Latn-ME"],
    ["pa-PK", "pa-Arab"],
  ])("%s has the data of %s", async (typed, full) => {
    expect((await loadLocale(typed)).data).toBe((await loadLocale(full)).data);
  });

  test.each([
    ["pt_BR.UTF-8", "pt-BR"],
    ["iw", "he"],
    ["es-JP", "es-419"],
    ["zh-US", "zh-Hant"],
    ["sr-Thai", "sr"],
    [["tlh", "de-XX"], "de"],
    [["und", "de"], "de"],
    [["ru-Latn", "de"], "de"],
    ["zh-rTW", "zh-TW"],
    ["en/../de", "en"],
  ])("resolves %j to %s", async (requested, tag) => {
    expect((await loadLocale(requested)).tag).toBe(tag);
  });

  test.each(["tlh", "", "../package", "constructor", []])("rejects %j", async (requested) => {
    await expect(loadLocale(requested)).rejects.toThrow(RangeError);
  });

  test("rejects a wrong type, and does not throw", async () => {
    await expect(loadLocale(5)).rejects.toThrow(TypeError);
  });
});

describe("the two tag parsers", () => {
  const DurationFormat = createDurationFormat([en]);
  const both = (text) => matchLocale(text, [en]) === en && returnsOrRefuses(() => new DurationFormat(text));
  const piece = fc.constantFrom(
    "-",
    "_",
    "@",
    "#",
    "en",
    "-u",
    "-t",
    "-x",
    "-nu",
    "-h0",
    "-abc",
    "-latin",
    "-1996",
    "a",
    " ",
  );

  test("answer any text", () => {
    fc.assert(fc.property(fc.oneof(fc.string({ unit: piece }), fc.string({ unit: "binary" })), both), {
      numRuns: sweep(10_000),
    });
  });
});
