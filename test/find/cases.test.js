import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { library } from "../support/library.js";
import { outcomeOf } from "../support/parsed.js";
import { loadSpelled } from "../support/spelled.js";

test.each(["finding", "spelled"].flatMap(readCases))(
  "$locale: $input",
  async ({ call, locale, input, options, gives, finds, orNothing }) => {
    const loaded = await loadLocale(locale);
    const spelled = options?.spelled && (await loadSpelled(locale));
    const outcome = outcomeOf(() => library[call](input, loaded, { ...options, spelled }));
    if (orNothing && (outcome === "syntax" || outcome.length === 0)) return;
    if (!finds) return expect(outcome).toEqual(gives);
    const sliceOf = ({ index, length }, position) => finds[position]?.[0] && input.substr(index, length);
    expect(outcome.map((found, position) => [sliceOf(found, position), found.from, found.to])).toEqual(
      finds.map(([slice, from, to = from]) => [slice, from, to]),
    );
  },
);
