// The cases that come from CLDR's relative patterns.

import { DurationParser, formatDuration } from "cldr-duration";
import { expect, test } from "vitest";
import { run } from "../cli/run.js";
import { CLDR_TAGS, dateFieldsOf } from "../support/cldr.js";
import { FIELDS } from "../support/names.js";

/** By language: its cases, and the tense of CLDR's that has them, with that tense's word. */
const LANGUAGES = {
  ar: [["accusative", "genitive"], "future", /^خلال /],
  be: [["accusative"], "future", /^праз /],
  et: [["genitive"], "past", / eest$/],
  ka: [["genitive"], "past", / წინ$/],
};
const CATEGORIES = {
  ar: { 1: "one", 2: "two", 5: "few", 21: "many" },
  be: { 1: "one", 2: "few", 5: "many", 21: "one" },
  et: { 1: "one", 5: "other" },
  ka: { 1: "one", 5: "other" },
};

test.each(CLDR_TAGS.filter((tag) => tag.split("-")[0] in LANGUAGES))(
  "%s has them, and the parser reads them",
  async (tag) => {
    const [language] = tag.split("-");
    const [names, tense, word] = LANGUAGES[language];
    const cases = await import(`../../cases/${tag}.js`);
    expect(Object.keys(cases).sort()).toEqual(names);
    for (const locale of Object.values(cases)) {
      const parser = new DurationParser(locale);
      for (const [count, category] of Object.entries(CATEGORIES[language])) {
        for (const name of FIELDS) {
          const text = formatDuration({ [name]: +count }, locale, { numberingSystem: "latn" });
          expect(parser.parse(text)).toEqual({ [name]: +count });
          const pattern =
            dateFieldsOf(tag)[name.slice(0, -1)]?.[`relativeTime-type-${tense}`][
              `relativeTimePattern-count-${category}`
            ];
          if (pattern) expect(text).toBe(pattern.replace(word, "").replace("{0}", count));
        }
      }
    }
  },
);

test.each([
  ["ar genitive short days=2", "يومين"],
  ["ar accusative compact months=2 minutes=5", "شهرين و5 د"],
  ["be accusative long milliseconds=21", "21 мілісекунду"],
  ["et genitive long milliseconds=5", "5 millisekundi"],
  ["et genitive short days=1", "1 päeva"],
  ["ka genitive long microseconds=5", "5 მიკროწამის"],
])("the command prints %s", (words, text) => {
  const [tag, name, style, ...fields] = words.split(" ");
  expect(run([...fields, "--locale", tag, "--case", name, "--style", style]).stdout).toBe(`${text}\n`);
});
