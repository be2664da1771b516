import { humanize, parseLocalizedDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { readRecords } from "../../data-gen/reading/records.ts";
import { checkExample, groupsOf } from "../support/examples.js";
import { loadSpelled } from "../support/spelled.js";

const WITH_IDIOMS = [...(await readRecords())]
  .filter(([, { idioms }]) => idioms)
  .map(([language, { idioms }]) => [language, idioms]);

describe.each(WITH_IDIOMS)("%s", (language, { wholeNumbers = {}, ...idioms }) => {
  test.each(groupsOf(idioms))("$key: $example", async (group) =>
    checkExample(language, group, { spelled: await loadSpelled(language) }),
  );

  test.each(Object.entries(wholeNumbers))("%s is read in each of its forms", async (value, words) => {
    const [locale, spelled] = [await loadLocale(language), await loadSpelled(language)];
    for (const word of words) {
      const text = humanize({ minutes: 15 }, locale, { numberingSystem: "latn" }).replace("15", word);
      expect(parseLocalizedDuration(text, locale, { spelled }), text).toEqual({ minutes: Number(value) });
    }
  });
});
