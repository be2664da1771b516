// Runs on each engine, with nothing beyond ES5's built-ins.

import { makeCall } from "../support/calls.js";
import { outcomeOf } from "../support/parsed.js";
import { runCase } from "../support/run-case.js";
import { screenOf } from "../support/screens.js";

function freeze(value) {
  if (Object(value) === value && !Object.isFrozen(value)) {
    Object.keys(Object.freeze(value)).forEach((key) => {
      freeze(value[key]);
    });
  }
}

const escapeUnit = (code) => `\\u${`000${code.toString(16)}`.slice(-4)}`;

/** On njs a string holds code points, not UTF-16 units. */
const escapeCode = (code) =>
  code > 0xffff ? escapeUnit(0xd7c0 + (code >> 10)) + escapeUnit(0xdc00 + (code & 0x3ff)) : escapeUnit(code);

/** Engines print other characters in different encodings. */
export const toAscii = (json) => json.replace(/[^ -~]/g, (character) => escapeCode(character.charCodeAt(0)));

/** JSON with sorted keys, since MuJS and njs keep them in orders of their own. */
function toJson(value) {
  if (Object(value) !== value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(toJson)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `"${key}":${toJson(value[key])}`)}}`;
}

/** The functions that no formatter reaches. */
function otherResults(library, locales) {
  const mine = library.customizeLocale(locales.ru, { units: { long: { days: "{0} сут." } } });
  const DurationFormat = library.createDurationFormat([locales.en, locales.he, locales.ru]);
  const formatter = new DurationFormat(["tlh", "IW-u-nu-adlm"], { style: "digital" });
  const value = new library.NumberFormatter(locales["ff-Adlm"]).formatToValue(-1234.5);
  return [
    library.matchTag(["tlh", "iw_IL.UTF-8"], { en: 1, he_IL: 2 }),
    library.matchLocale(["tlh", "iw_IL.UTF-8"], [locales.en, locales.he]).tag,
    library.humanize("P2DT1,5H", mine),
    library.formatDuration({ hours: 2 }, locales.hi, { numberingSystem: "deva" }),
    library.formatList(["a", "i"], locales.es, { type: "and" }),
    library.pluralCategory("21.0", locales.ru),
    library.parseDuration("-P1.1W"),
    [NaN, -Infinity, -0, 5e-324, 1.7e308].map((number) =>
      new library.NumberFormatter(locales.ru).format(number),
    ),
    value.toDecimalNumber(),
    value.getAllFieldPositions().map(({ field, begin, end }) => [field, String(value).slice(begin, end)]),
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
  date(library, _locale, { options = {}, date }) {
    const { timeZone = "UTC", epochUnit } = options;
    try {
      return library.durationBetween(new Date(0), date, { units: ["milliseconds"], timeZone, epochUnit });
    } catch (error) {
      return error.message;
    }
  },
  screen(library, base, screen) {
    const { locale, options } = screenOf(library, base, screen);
    const formatter = new library.RelativeFormatter(locale, options);
    return screen.rows.map((row) => [
      formatter.format(row[0], screen.now),
      formatter.nextChange(row[0], screen.now),
    ]);
  },
  call(library, locale, testCase) {
    try {
      return makeCall(library, locale, testCase);
    } catch (error) {
      // The message of an ambiguous text has each reading's keys in the engine's order.
      return [error.readings || error.message, error.fault || ""];
    }
  },
  humanizeRange: (library, locale, { options, from, to }) => library.humanizeRange(from, to, locale, options),
  DurationParser: (library, locale, { options, text }) =>
    outcomeOf(() => library.parseLocalizedDuration(text, locale, options)),
  parseSystemDuration: (library, _locale, { format, text }) =>
    outcomeOf(() => library.parseSystemDuration(text, format)),
};

/** Prints a line for each case as it goes, so that a case that stops an engine is the first one missing. */
export function runAll(library, locales, cases, print) {
  const report = (result) => print(toAscii(toJson(result)));
  freeze(locales);
  cases.forEach((testCase) => {
    report((CALLS[testCase.api] || runCase)(library, locales[testCase.locale], testCase));
  });
  otherResults(library, locales).forEach(report);
}
