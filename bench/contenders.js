import { DurationFormatter, formatDuration, Humanizer, humanize, NumberFormatter } from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import ru from "cldr-duration/locale/ru";
import { humanize as miniHumanize } from "cldr-duration/mini";
import { formatDuration as dateFnsFormat } from "date-fns/formatDuration";
import { ru as dateFnsRu } from "date-fns/locale/ru";
import humanizeDuration from "humanize-duration";
import prettyMs from "pretty-ms";
import { AMOUNT_ROWS } from "./amounts.js";
import { CHANGING_ROWS } from "./changing.js";
import { FormatJsDurationFormat } from "./formatjs.js";
import { checkedRows } from "./group.js";
import { handWritten, handWrittenAmount } from "./hand-written.js";
import { amounts, clockAmounts, clocks, doubles, fields } from "./inputs.js";
import { NativeDurationFormat, NativeNumberFormat } from "./native-intl.js";
import { FINDING, PARSING, RANGES, RANGES_BY_PEER, TYPED_ROWS } from "./parsing.js";
import { DATE_TEXT, NEXT_CHANGES, RELATIVE, STEPS } from "./relative.js";

/** @typedef {typeof fields[number]} Fields */

const OurDurationFormat = createDurationFormat([ru]);
const LONG = /** @type {const} */ ({ style: "long" });
const DIGITAL = /** @type {const} */ ({ style: "digital" });
const PEER_OPTIONS = { language: "ru", units: ["d", "h", "m", "s"], round: true };

/**
 * @template Locale, Options, Input
 * @param {(new (locale: Locale, options?: Options) => { format(input: Input): string }) | undefined} Formatter
 * @param {NoInfer<Locale>} locale
 * @param {NoInfer<Options>} [options]
 */
function reuse(Formatter, locale, options) {
  const formatter = Formatter && new Formatter(locale, options);
  return formatter && ((/** @type {Input} */ input) => formatter.format(input));
}

/** @param {typeof OurDurationFormat | typeof NativeDurationFormat} Formatter */
const construct = (Formatter) =>
  Formatter && ((/** @type {Fields} */ input) => new Formatter("ru", { style: "long" }).format(input));

/** @param {string} text */
const numbersIn = (text) => (text.match(/\d+/g) || []).map(Number).join();
/** @type {(text: string, input: Fields) => boolean} */
const sameText = (text, input) => text === handWritten(input);
/** @type {(text: string, amount: number) => boolean} */
const sameNumbers = (text, amount) => numbersIn(text) === numbersIn(handWrittenAmount(amount));
/** @type {(text: string, input: Omit<Fields, "days">) => boolean} */
const sameClock = (text, { hours, minutes, seconds }) => numbersIn(text) === [hours, minutes, seconds].join();
/** @type {(text: string, amount: number) => boolean} */
const sameClockAmount = (text, amount) =>
  numbersIn(text) === [amount / 36e5, (amount / 6e4) % 60, (amount / 1e3) % 60].map(Math.floor).join();
/** @type {(text: string, value: number) => boolean} */
const sameValue = (text, value) =>
  Math.abs(Number(text.replace(/\s/g, "").replace(",", ".")) - value) < 0.0051;

export const ROWS = [
  checkedRows({
    job: "Fields, reused formatter",
    inputs: fields,
    check: sameText,
    contenders: {
      "hand-written": handWritten,
      "`DurationFormatter`": reuse(DurationFormatter, ru),
      "`cldr-duration/intl`": reuse(OurDurationFormat, "ru", LONG),
      FormatJS: reuse(FormatJsDurationFormat, "ru", LONG),
      native: reuse(NativeDurationFormat, "ru", LONG),
    },
  }),
  checkedRows({
    job: "Fields, in reverse order",
    inputs: fields.map(({ days, hours, minutes, seconds }) => ({ seconds, minutes, hours, days })),
    check: sameText,
    contenders: { "`DurationFormatter`": reuse(DurationFormatter, ru) },
  }),
  checkedRows({
    job: "Fields, one call",
    inputs: fields,
    check: sameText,
    contenders: {
      "`formatDuration`": (value) => formatDuration(value, ru, { style: "long" }),
      "`cldr-duration/intl`": construct(OurDurationFormat),
      "date-fns": (value) => dateFnsFormat(value, { locale: dateFnsRu }),
      FormatJS: construct(FormatJsDurationFormat),
      native: construct(NativeDurationFormat),
    },
  }),
  checkedRows({
    job: "Fields, digital",
    inputs: clocks,
    check: sameClock,
    contenders: {
      "`DurationFormatter`": reuse(DurationFormatter, ru, DIGITAL),
      "`cldr-duration/intl`": reuse(OurDurationFormat, "ru", DIGITAL),
      FormatJS: reuse(FormatJsDurationFormat, "ru", DIGITAL),
      native: reuse(NativeDurationFormat, "ru", DIGITAL),
    },
  }),
  checkedRows({
    job: "Milliseconds, reused formatter",
    inputs: amounts,
    check: sameNumbers,
    contenders: {
      "hand-written": handWrittenAmount,
      "`compile`": compiled,
      "`compile`, twenty languages": (value) => compiledTwenty(value, "ru"),
      "`compile`, a table from JSON": (value) => compiledWithTable(value, RUSSIAN_TABLE),
      "`Humanizer`": reuse(Humanizer, ru),
      "humanize-duration": humanizeDuration.humanizer(PEER_OPTIONS),
    },
  }),
  checkedRows({
    job: "Milliseconds, negative",
    inputs: amounts.map((amount) => -amount),
    check: (text, amount) => text === `-${handWrittenAmount(-amount)}`,
    contenders: { "`Humanizer`": reuse(Humanizer, ru) },
  }),
  checkedRows({
    job: "Milliseconds, one call",
    inputs: amounts,
    // Past 365 days pretty-ms counts years.
    check: (text, amount) => amount >= 365 * 864e5 || sameNumbers(text, amount),
    contenders: {
      "`humanize`": (value) => humanize(value, ru, { style: "long" }),
      "`humanize`, no options": (value) => humanize(value, ru),
      "`humanize` of `mini`": (value) => miniHumanize(value, ru, { style: "long" }),
      "humanize-duration": (value) => humanizeDuration(value, PEER_OPTIONS),
      "pretty-ms (English)": (value) => prettyMs(value, { verbose: true, secondsDecimalDigits: 0 }),
    },
  }),
  checkedRows({
    job: "Milliseconds, digital",
    inputs: clockAmounts,
    check: sameClockAmount,
    contenders: {
      "`Humanizer`": reuse(Humanizer, ru, DIGITAL),
      "pretty-ms": (value) => prettyMs(value, { colonNotation: true, secondsDecimalDigits: 0 }),
    },
  }),
  checkedRows({
    job: "Milliseconds, one unit with a fraction",
    inputs: clockAmounts,
    check: (text, amount) => Math.abs(Number.parseFloat(text.replace(",", ".")) - amount / 3600000) < 0.101,
    contenders: {
      "`Humanizer`": reuse(Humanizer, ru, { units: ["hours"], precision: 1 }),
      "humanize-duration": humanizeDuration.humanizer({ language: "ru", units: ["h"], maxDecimalPoints: 1 }),
    },
  }),
  ...CHANGING_ROWS,
  ...AMOUNT_ROWS,
  checkedRows(RELATIVE),
  ...NEXT_CHANGES.map(checkedRows),
  checkedRows(STEPS),
  checkedRows(DATE_TEXT),
  checkedRows(PARSING),
  ...TYPED_ROWS,
  checkedRows(RANGES),
  checkedRows(RANGES_BY_PEER),
  checkedRows(FINDING),
  checkedRows({
    job: "Numbers, two fraction digits",
    inputs: doubles,
    check: sameValue,
    contenders: {
      "`NumberFormatter`": reuse(NumberFormatter, ru, { precision: 2 }),
      FormatJS: reuse(Intl.NumberFormat, "ru", { maximumFractionDigits: 2 }),
      native: reuse(NativeNumberFormat, "ru", { maximumFractionDigits: 2 }),
    },
  }),
].reduce((all, rows) => all.concat(rows));
