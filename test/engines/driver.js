// Runs on each engine, with nothing beyond ES5's built-ins.

import { runCase } from "../support/run-case.js";

function freeze(value) {
  if (Object(value) === value && !Object.isFrozen(value)) {
    Object.keys(Object.freeze(value)).forEach((key) => {
      freeze(value[key]);
    });
  }
}

/** Engines print other characters in different encodings. */
const toAscii = (json) =>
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

/** One line for each case. */
export function runAll(library, locales, cases) {
  freeze(locales);
  return cases
    .map((testCase) => runCase(library, locales[testCase.locale], testCase))
    .concat(otherResults(library, locales))
    .map((result) => toAscii(JSON.stringify(result)));
}
