// What translators wrote for three other libraries stands for what people type.

import { DurationParser } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { bundleApp, gzipSize } from "../../scripts/bundle-size.js";
import { requireTool } from "../../scripts/install.js";
import { ALL_LOCALES } from "../support/locales.js";
import { outcomeOf } from "../support/parsed.js";

const require = requireTool("peers");
const TAGS =
  "en es pt fr de it nl sv da nb fi pl cs sk hu ro bg uk ru sr hr sl el tr ar he fa hi bn ta th vi id ms ja ko zh zh-Hant ca lt lv et".split(
    " ",
  );
const COUNTS = [1, 2, 3, 5, 11, 21, 22, 25];

/** Each field, with its name in humanize-duration, its length there, and its key in moment. */
const UNITS = [
  ["years", "y", 31_557_600_000, "yy"],
  ["months", "mo", 2_629_800_000, "MM"],
  ["weeks", "w", 6048e5, "ww"],
  ["days", "d", 864e5, "dd"],
  ["hours", "h", 36e5, "hh"],
  ["minutes", "m", 6e4, "mm"],
  ["seconds", "s", 1e3, "ss"],
];

/** The three libraries' texts for a count of a unit. */
function printersFor(tag) {
  const [humanizeDuration, moment] = ["humanize-duration", "moment"].map(require);
  const language = { nb: "no", zh: "zh_CN", "zh-Hant": "zh_TW" }[tag] ?? tag;
  const dateFnsTag = { en: "en-US", zh: "zh-CN", "zh-Hant": "zh-TW", fa: "fa-IR" }[tag] ?? tag;
  const [locale] = Object.values(require(`date-fns/locale/${dateFnsTag}`));
  const momentTag = { zh: "zh-cn", "zh-Hant": "zh-tw", sr: "sr-cyrl" }[tag] ?? tag;
  if (tag !== "en") require(`moment/locale/${momentTag}`);
  const [own, english] = [momentTag, "en"].map((name) => moment.localeData(name));
  return ([field, name, length, key], count) => {
    const fromMoment = (data) => data.postformat(data.relativeTime(count, true, key, false));
    // moment falls back to English, and has other keys for one.
    const isTranslated = count > 1 && (tag === "en" || fromMoment(own) !== fromMoment(english));
    return [
      humanizeDuration(count * length, { language, units: [name] }),
      require("date-fns/formatDuration").formatDuration({ [field]: count }, { locale }),
      ...(isTranslated ? [fromMoment(own)] : []),
    ];
  };
}

test("of their texts that start with a digit, at least 98.5% are read, and none wrongly", async () => {
  const results = [];
  for (const tag of TAGS) {
    const [parser, print] = [new DurationParser(await loadLocale(tag)), printersFor(tag)];
    for (const unit of UNITS) {
      for (const count of COUNTS) {
        for (const text of print(unit, count).filter((printed) => /^\p{Nd}/u.test(printed)))
          results.push({
            tag,
            text,
            right: { [unit[0]]: count },
            outcome: outcomeOf(() => parser.parse(text)),
          });
      }
    }
  }
  const read = results.filter(({ outcome }) => typeof outcome === "object");
  expect(results.length).toBeGreaterThan(6000);
  expect(read.filter(({ outcome, right }) => JSON.stringify(outcome) !== JSON.stringify(right))).toEqual([]);
  expect(read.length / results.length).toBeGreaterThanOrEqual(0.985);
});

test.each([
  ["de", "3 Tagn"],
  ["de", "5 Minutten"],
  ["ru", "5 менут"],
  ["sv", "5 daggar"],
  ["es", "2 oras"],
])("in %s, the misspelt %s is still refused", async (tag, text) => {
  const parser = new DurationParser(await loadLocale(tag));
  expect(() => parser.parse(text)).toThrow(expect.objectContaining({ fault: "word" }));
});

test("the parser's spellings add at most 90 bytes to a locale in an app that does not parse", () => {
  const key = "spellings";
  const tags = new Map(ALL_LOCALES.filter(({ data }) => data[key]).map(({ data, tag }) => [data[key], tag]));
  const costs = [...tags.values()].map((tag) => {
    const script = bundleApp(`import { humanize } from "cldr-duration/mini";
      import locale from "cldr-duration/durations/${tag}"; print(humanize(1, locale));`);
    return [tag, gzipSize(script) - gzipSize(script.replace(new RegExp(`,${key}:"[^"]*"`), ""))];
  });
  expect(costs.length).toBeGreaterThan(30);
  expect(costs.filter(([, bytes]) => bytes < 1 || bytes > 90)).toEqual([]);
});
