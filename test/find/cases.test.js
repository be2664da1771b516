import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { library } from "../support/library.js";
import { outcomeOf } from "../support/parsed.js";

test.each(readCases("finding"))(
  "$locale: $input",
  async ({ call, locale, input, options, gives, finds, orNothing }) => {
    const loaded = await loadLocale(locale);
    const outcome = outcomeOf(() => library[call](input, loaded, options));
    if (!finds) {
      expect(outcome).toEqual(gives);
    } else if (outcome.length || !orNothing) {
      expect(outcome.map(({ from, to }) => [from, to])).toEqual(
        finds.map(([, from, to = from]) => [from, to]),
      );
    }
  },
);
