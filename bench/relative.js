import { formatRelative, RelativeFormatter } from "cldr-duration";
import { createRelativeTimeFormat } from "cldr-duration/intl/relative";
import { relative as ru } from "cldr-duration/locale/ru";
import { formatRelative as miniRelative } from "cldr-duration/mini";
import { formatDistanceStrict } from "date-fns/formatDistanceStrict";
import { ru as dateFnsRu } from "date-fns/locale/ru";
import dayjs from "dayjs";
import dayjsRu from "dayjs/locale/ru.js";
import relativeTime from "dayjs/plugin/relativeTime.js";
import TimeAgo from "javascript-time-ago";
import timeAgoRu from "javascript-time-ago/locale/ru";
import { register, format as timeago } from "timeago.js";
import timeagoRu from "timeago.js/esm/lang/ru.js";
import { FormatJsRelativeTimeFormat } from "./formatjs-relative.js";
import { dates, NOW } from "./inputs.js";
import { NativeRelativeTimeFormat } from "./native-intl.js";

dayjs.extend(relativeTime);
register("ru", timeagoRu);
TimeAgo.addLocale(timeAgoRu);

/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const LENGTHS = [
  ["year", 31556952e3],
  ["month", 2629746e3],
  ["day", 864e5],
  ["hour", 36e5],
  ["minute", 6e4],
  ["second", 1e3],
];

/**
 * `Intl.RelativeTimeFormat` is given a unit, so an app chooses one first.
 * @param {(new (tag: string) => Pick<Intl.RelativeTimeFormat, "format">) | undefined} Format
 */
function byMeanLengths(Format) {
  if (!Format) return undefined;
  const formatter = new Format("ru");
  return (/** @type {number} */ date) => {
    const found = LENGTHS.find((entry) => NOW - date >= entry[1]) ?? ["second", 1e3];
    return formatter.format(-Math.floor((NOW - date) / found[1]), found[0]);
  };
}

const formatter = new RelativeFormatter(ru);
const timeAgo = new TimeAgo("ru");
const dayjsNow = dayjs(NOW);

/** @type {import("./group.js").Group<number, string>} */
export const RELATIVE = {
  job: "Relative time",
  inputs: dates,
  // The libraries round differently, but each must speak of the past in Russian.
  check: (text) => /назад$|вчера$|^в прошлом|^только что$/.test(text),
  contenders: {
    "`RelativeFormatter`": (date) => formatter.format(date, NOW),
    "`formatRelative`": (date) => formatRelative(date, ru, { now: NOW }),
    "`formatRelative` of `mini`": (date) => miniRelative(date, ru, { now: NOW }),
    "`compile --relative`": (date) => compiledRelative(date - NOW),
    "`cldr-duration/intl/relative`": byMeanLengths(createRelativeTimeFormat([ru])),
    "Day.js": (date) => dayjs(date).locale(dayjsRu).from(dayjsNow),
    "timeago.js": (date) => timeago(date, "ru", { relativeDate: NOW }),
    "javascript-time-ago": (date) => timeAgo.format(date, "round", { now: NOW }),
    "date-fns": (date) => formatDistanceStrict(date, NOW, { locale: dateFnsRu, addSuffix: true }),
    FormatJS: byMeanLengths(FormatJsRelativeTimeFormat),
    native: byMeanLengths(NativeRelativeTimeFormat),
  },
};

/** @returns {import("cldr-duration").RelativeOptions & { now: number }} */
const messengerOptions = () => ({
  now: NOW,
  style: "compact",
  frame: "none",
  tense: "past",
  nowBelow: 60_000,
  steps: [
    { below: 3_600_000 },
    { belowDays: 1, text: (date) => `${date.getUTCHours()}` },
    { belowDays: 365 },
    { text: () => "earlier" },
  ],
});
const messenger = new RelativeFormatter(ru, messengerOptions());

/** @type {import("./group.js").Group<number, string>} */
export const STEPS = {
  job: "Relative time with four steps",
  inputs: dates,
  check: (text, date) => (NOW - date < 60_000 ? /^сейчас$/ : /^(\d|earlier)/).test(text),
  contenders: {
    "`RelativeFormatter`": (date) => messenger.format(date, NOW),
    "`formatRelative`, with the steps inline": (date) => formatRelative(date, ru, messengerOptions()),
  },
};

const texts = dates.map((date) => new Date(date).toISOString());

/** @type {import("./group.js").Group<string, string>} */
export const DATE_TEXT = {
  job: "Relative time of ISO 8601 text",
  inputs: texts,
  check: (text, _input, index) => text === formatter.format(dates[index], NOW),
  contenders: { "`RelativeFormatter`": (text) => formatter.format(text, NOW) },
};

/**
 * @param {string} job
 * @param {number[]} inputs
 * @returns {import("./group.js").Group<number, number>}
 */
const nextChangeOf = (job, inputs) => ({
  job,
  inputs,
  check(wait, date) {
    const textAfter = (/** @type {number} */ time) => formatter.format(date, NOW + time);
    return textAfter(wait - 1) === textAfter(0) && textAfter(wait) !== textAfter(0);
  },
  contenders: { "`nextChange`": (date) => formatter.nextChange(date, NOW) },
});

export const NEXT_CHANGES = [
  nextChangeOf("The next change of a past date", dates),
  nextChangeOf(
    "The next change of a future date",
    dates.map((date) => 2 * NOW - date),
  ),
];
