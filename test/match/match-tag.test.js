import { matchLocale, matchTag } from "cldr-duration";
import { expect, test } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { ALL_LOCALES } from "../support/locales.js";
import { createRandom } from "../support/random.js";
import { sweep } from "../support/sweep.js";

test.each([
  [["de-AT"], ["en", "de"], "de"],
  ["pt", ["en", "pt_PT", "pt_BR.UTF-8"], "pt_BR.UTF-8"],
  ["fil", ["en", "tl-PH"], "tl-PH"],
  ["he-IL", ["en", "iw"], "iw"],
  ["iw", ["en", "HE"], "HE"],
  ["zh-HK", ["zh-rCN", "zh-rTW"], "zh-rTW"],
  ["sr-Latn", ["sr", "sr_RS@latin"], "sr_RS@latin"],
  ["en-AU", ["en-US", "en-GB"], "en-GB"],
  ["ja", ["*", "de"], "*"],
  [[], ["fr", "de"], "fr"],
  ["tlh-US", ["en", "tlh"], "tlh"],
])("%j among %j is %s, also as the keys of an object", (requested, tags, best) => {
  expect(matchTag(requested, tags)).toBe(best);
  expect(matchTag(requested, Object.fromEntries(tags.map((tag) => [tag, () => tag])))).toBe(best);
});

test.each([
  ["de", TypeError],
  [undefined, TypeError],
  [[5], TypeError],
  [[], RangeError],
  [{}, RangeError],
])("the tags %j are refused", (tags, Failure) => {
  expect(() => matchTag("de", tags)).toThrow(Failure);
});

const RELATED = [
  ["no", "nb", "nn", "da", "sv"],
  ["sr", "hr", "bs", "sh"],
  ["zh", "yue"],
  ["en", "hi"],
  ["es", "ca", "gl", "pt"],
  ["fr", "ht", "de", "gsw"],
];
const OLD_CODES = ["iw", "in", "tl", "mo", "sh", "deu", "cmn", "zh-CHT", "und"];
const SPELLINGS = [(tag) => tag, (tag) => tag.toUpperCase(), (tag) => `${tag.replaceAll("-", "_")}.UTF-8`];

test("it chooses as matchLocale does, for random lists and requests", () => {
  const random = createRandom(`${process.env.SEED ?? ""} tags`);
  const byLanguage = {};
  for (const locale of ALL_LOCALES) {
    const [language] = locale.tag.split("-");
    byLanguage[language] = [...(byLanguage[language] ?? []), locale];
  }
  const regions = ALL_LOCALES.flatMap(({ tag }) => /-([A-Z]{2}|\d{3})$/.exec(tag)?.[1] ?? []);
  const wrong = [];
  let matched = 0;
  const rounds = sweep(40_000);
  for (let round = 0; round < rounds; round++) {
    const languages = random.oneIn(2) ? random.pick(RELATED) : [random.pick(Object.keys(byLanguage))];
    const near = () => random.pick(byLanguage[random.pick(languages)] ?? ALL_LOCALES);
    const locales = [random.pick(ALL_LOCALES), ...Array.from({ length: 1 + random.below(5) }, near)];
    const request = () =>
      random.pick([near().tag, `${random.pick(languages)}-${random.pick(regions)}`, random.pick(OLD_CODES)]);
    const requests = Array.from({ length: 1 + random.below(2) }, request);
    const tags = locales.map(({ tag }) => random.pick(SPELLINGS)(tag));
    const index = locales.indexOf(matchLocale(requests, locales));
    if (matchTag(requests, tags) !== tags[index]) wrong.push([requests, tags, tags[index]]);
    if (index) matched++;
  }
  expect(wrong.slice(0, 5), `${wrong.length} differ`).toEqual([]);
  expect(matched).toBeGreaterThan(rounds / 2);
});

test("an app that uses only matchLocale does not pay for it", () => {
  const bundleOf = (name) => bundleApp(`import { ${name} } from "cldr-duration/match"; print(${name});`);
  expect(bundleOf("matchTag")).toContain("de-DE");
  expect(bundleOf("matchLocale")).not.toMatch(/de-DE|deu/);
});
