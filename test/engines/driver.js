// Runs on each engine, with nothing beyond ES5's built-ins.

import { outcomeOf } from "../support/parsed.js";
import { runCase } from "../support/run-case.js";

function freeze(value) {
  if (Object(value) === value && !Object.isFrozen(value)) {
    Object.keys(Object.freeze(value)).forEach((key) => {
      freeze(value[key]);
    });
  }
}

/** Engines print other characters in different encodings. */
export const toAscii = (json) =>
  json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${`000${unit.charCodeAt(0).toString(16)}`.slice(-4)}`);

/** The functions that no formatter reaches. */
function otherResults(library, locales) {
  const mine = library.customizeLocale(locales.ru, { units: { long: { days: "{0} сут." } } });
  const DurationFormat = library.createDurationFormat([locales.en, locales.he, locales.ru]);
  const formatter = new DurationFormat(["tlh", "IW-u-nu-adlm"], { style: "digital" });
  const value = new library.NumberFormatter(locales["ff-Adlm"]).formatToValue(-1234.5);
  return [
    library.matchLocale(["tlh", "iw_IL.UTF-8"], [locales.en, locales.he]).tag,
    library.humanize("P2DT1,5H", mine),
    library.formatDuration({ hours: 2 }, locales.hi, { numberingSystem: "deva" }),
    library.formatList(["a", "i"], locales.es, { type: "and" }),
    library.pluralCategory("21.0", locales.ru),
    library.parseDuration("-P1.1W"),
    [NaN, -Infinity, -0, 5e-324, 1.7976931348623157e308].map((number) =>
      new library.NumberFormatter(locales.ru).format(number),
    ),
    [value.toDecimalNumber(), value.getAllFieldPositions()],
    [formatter.resolvedOptions(), formatter.format("PT1.5S"), DurationFormat.name, DurationFormat.length],
    DurationFormat.supportedLocalesOf(["RU-u-nu-thai-ca-roc", "tlh"]),
  ];
}

/** By `api`: the cases that are no formatter's text and parts. */
const CALLS = {
  RelativeFormatter(library, locale, { options, date, now }) {
    const formatter = new library.RelativeFormatter(locale, options);
    const parts = formatter.formatToParts(date, now);
    return { text: formatter.format(date, now), parts, nextChange: formatter.nextChange(date, now) };
  },
  durationBetween: (library, _locale, { options, date, now }) => library.durationBetween(date, now, options),
  humanizeRange: (library, locale, { options, from, to }) => library.humanizeRange(from, to, locale, options),
  DurationParser: (library, locale, { options, text }) =>
    outcomeOf(() => library.parseLocalizedDuration(text, locale, options)),
  parseSystemDuration: (library, _locale, { format, text }) =>
    outcomeOf(() => library.parseSystemDuration(text, format)),
};

/** One line for each case. */
export function runAll(library, locales, cases) {
  freeze(locales);
  return cases
    .map((testCase) => (CALLS[testCase.api] || runCase)(library, locales[testCase.locale], testCase))
    .concat(otherResults(library, locales))
    .map((result) => toAscii(JSON.stringify(result)));
}
