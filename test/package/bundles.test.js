import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { tagsIn } from "../../scripts/build/layout.js";
import { bundleApp, FEATURE_APPS } from "../../scripts/bundle-size.js";
import { fromRoot } from "../../scripts/paths.js";
import { read } from "../docs/pages.js";
import { testSizes } from "../support/sizes.js";

test.each(FEATURE_APPS)("$name with ru works when it is bundled alone", ({ app, prints }) => {
  const script = bundleApp(app);
  const printed = [];
  runInNewContext(`delete this.Intl; ${script}`, { print: (text) => printed.push(text) });
  expect(printed).toEqual([prints]);
});

testSizes("esbuild");
testSizes("added under esbuild");
testSizes("as written");

test("a bundle of DurationFormatter has no currencies, field positions, cases or relative time", () => {
  const unwanted = /CHF|groupingSeparator|минуту|назад/g;
  const everything =
    'import * as all from "cldr-duration"; import * as cases from "cldr-duration/cases/ru"; import * as ru from "cldr-duration/locale/ru"; print(all, cases, ru)';
  expect(new Set(bundleApp(everything, { charset: "utf8" }).match(unwanted)).size).toBe(4);
  expect(bundleApp(FEATURE_APPS[0].app, { charset: "utf8" })).not.toMatch(unwanted);
});

test("without tree-shaking, a locale brings one plural rule, and shares its pieces", () => {
  const unshaken = (...tags) =>
    bundleApp(tags.map((tag) => `print(require("cldr-duration/locale/${tag}"));`).join(""), {
      treeShaking: false,
      ignoreAnnotations: true,
    });
  expect(unshaken("ru").match(/"other"/g)).toHaveLength(1);
  expect(unshaken("de", "de-AT", "de-CH", "de-DE").match(/Millisekunden/g)).toHaveLength(1);
});

test("loadLocale makes about one chunk a language", () => {
  const stdin = { contents: 'export { loadLocale } from "cldr-duration/locales";', resolveDir: fromRoot() };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "unused",
    write: false,
  });
  expect(outputFiles.length).toBeGreaterThan(300);
  expect(outputFiles.length).toBeLessThanOrEqual(550);
});

test("a locale is two modules, and what it shares with other languages", () => {
  const { metafile } = buildSync({
    entryPoints: ["locale/ru.js"],
    absWorkingDir: fromRoot(),
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs)).toEqual([
    "dist/generated/plurals/ru.js",
    "durations/ru.js",
    "locale/ru.js",
  ]);
});

test("durations/<tag> has the default export of locale/<tag>, and leads to no relative wording", async () => {
  const require = createRequire(import.meta.url);
  for (const tag of ["ru", "de-AT", "zh-TW"]) {
    const [plain, full] = await Promise.all(
      ["durations", "locale"].map((folder) => import(`../../${folder}/${tag}.js`)),
    );
    expect(plain.default).toBe(full.default);
    expect(require(`cldr-duration/durations/${tag}`).tag).toBe(tag);
  }
  const reachesRelative = (tag) => /quarter|\.\.\/locale|\/relative\//.test(read(`durations/${tag}.js`));
  expect(tagsIn("locale").filter(reachesRelative)).toEqual([]);
});

test("exports stand where they are declared, which is the form that Expo drops", () => {
  expect(
    read("dist/react-native/mini.js")
      .match(/^export .*?(?= =|;)/gm)
      .sort(),
  ).toEqual(["export const formatRelative", "export const humanize"]);
  expect(read("locale/ru.js")).toMatch(/^export const relative =/m);
});

test("the build inlines constants", () => {
  expect(read("dist/src/print/print.js")).not.toMatch(/DAYS|MAX_TEXTS/);
});

test("and keeps the names that the source has", () => {
  expect(read("durations/ru.js")).toContain("groupSizes");
  expect(read("dist/react-native/humanize.cjs")).toContain("cachedTexts");
});
