import { formatRelative, RelativeFormatter } from "cldr-duration";
import { createRelativeTimeFormat } from "cldr-duration/intl/relative";
import { relative as ru } from "cldr-duration/locale/ru";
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
    "`cldr-duration/intl/relative`": byMeanLengths(createRelativeTimeFormat([ru])),
    "Day.js": (date) => dayjs(date).locale(dayjsRu).from(dayjsNow),
    "timeago.js": (date) => timeago(date, "ru", { relativeDate: NOW }),
    "javascript-time-ago": (date) => timeAgo.format(date, "round", { now: NOW }),
    "date-fns": (date) => formatDistanceStrict(date, NOW, { locale: dateFnsRu, addSuffix: true }),
    FormatJS: byMeanLengths(FormatJsRelativeTimeFormat),
    native: byMeanLengths(NativeRelativeTimeFormat),
  },
};
