import { DurationFormatter, formatDuration, Humanizer, humanize, NumberFormatter } from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import ru from "cldr-duration/locale/ru";
import { formatDuration as dateFnsFormat } from "date-fns/formatDuration";
import { ru as dateFnsRu } from "date-fns/locale/ru";
import humanizeDuration from "humanize-duration";
import prettyMs from "pretty-ms";
import { FormatJsDurationFormat } from "./formatjs.js";
import { handWritten } from "./hand-written.js";
import { amounts, clockAmounts, clocks, doubles, fields } from "./inputs.js";
import { NativeDurationFormat, NativeNumberFormat } from "./native-intl.js";
import { PARSING } from "./parsing.js";
import { RELATIVE } from "./relative.js";

const OurDurationFormat = createDurationFormat([ru]);
const LONG = { style: "long" };
const DIGITAL = { style: "digital" };
const PEER_OPTIONS = { language: "ru", units: ["d", "h", "m", "s"], round: true };

function reuse(Formatter, locale, options) {
  if (!Formatter) return undefined;
  const formatter = new Formatter(locale, options);
  return (value) => formatter.format(value);
}

function construct(Formatter) {
  return Formatter && ((value) => new Formatter("ru", { style: "long" }).format(value));
}

const numbersIn = (text) => (text.match(/\d+/g) || []).map(Number).join();
const textOf = (index) => handWritten(fields[index]);
const sameText = (text, index) => text === textOf(index);
const sameNumbers = (text, index) => numbersIn(text) === numbersIn(textOf(index));
const sameClock = (text, index) => {
  const { hours, minutes, seconds } = clocks[index];
  return numbersIn(text) === [hours, minutes, seconds].join();
};
const sameValue = (text, index) =>
  Math.abs(text.replace(/\s/g, "").replace(",", ".") - doubles[index]) < 0.0051;

/** Each group is one job, with its inputs, the check of a result, and who can do it. */
export const GROUPS = [
  {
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
  },
  {
    job: "Fields, in reverse order",
    inputs: fields.map(({ days, hours, minutes, seconds }) => ({ seconds, minutes, hours, days })),
    check: sameText,
    contenders: { "`DurationFormatter`": reuse(DurationFormatter, ru) },
  },
  {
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
  },
  {
    job: "Fields, digital",
    inputs: clocks,
    check: sameClock,
    contenders: {
      "`DurationFormatter`": reuse(DurationFormatter, ru, DIGITAL),
      "`cldr-duration/intl`": reuse(OurDurationFormat, "ru", DIGITAL),
      FormatJS: reuse(FormatJsDurationFormat, "ru", DIGITAL),
      native: reuse(NativeDurationFormat, "ru", DIGITAL),
    },
  },
  {
    job: "Milliseconds, reused formatter",
    inputs: amounts,
    check: sameNumbers,
    contenders: {
      "`Humanizer`": reuse(Humanizer, ru),
      "humanize-duration": humanizeDuration.humanizer(PEER_OPTIONS),
    },
  },
  {
    job: "Milliseconds, negative",
    inputs: amounts.map((amount) => -amount),
    check: (text, index) => text === `-${textOf(index)}`,
    contenders: { "`Humanizer`": reuse(Humanizer, ru) },
  },
  {
    job: "Milliseconds, one call",
    inputs: amounts,
    // Past 365 days pretty-ms counts years.
    check: (text, index) => fields[index].days === 365 || sameNumbers(text, index),
    contenders: {
      "`humanize`": (value) => humanize(value, ru, { style: "long" }),
      "humanize-duration": (value) => humanizeDuration(value, PEER_OPTIONS),
      "pretty-ms (English)": (value) => prettyMs(value, { verbose: true, secondsDecimalDigits: 0 }),
    },
  },
  {
    job: "Milliseconds, digital",
    inputs: clockAmounts,
    check: sameClock,
    contenders: {
      "`Humanizer`": reuse(Humanizer, ru, DIGITAL),
      "pretty-ms": (value) => prettyMs(value, { colonNotation: true, secondsDecimalDigits: 0 }),
    },
  },
  {
    job: "Milliseconds, one unit with a fraction",
    inputs: clockAmounts,
    check: (text, index) =>
      Math.abs(Number.parseFloat(text.replace(",", ".")) - clockAmounts[index] / 3600000) < 0.101,
    contenders: {
      "`Humanizer`": reuse(Humanizer, ru, { units: ["hours"], precision: 1 }),
      "humanize-duration": humanizeDuration.humanizer({ language: "ru", units: ["h"], maxDecimalPoints: 1 }),
    },
  },
  RELATIVE,
  PARSING,
  {
    job: "Numbers, two fraction digits",
    inputs: doubles,
    check: sameValue,
    contenders: {
      "`NumberFormatter`": reuse(NumberFormatter, ru, { precision: 2 }),
      FormatJS: reuse(Intl.NumberFormat, "ru", { maximumFractionDigits: 2 }),
      native: reuse(NativeNumberFormat, "ru", { maximumFractionDigits: 2 }),
    },
  },
];
