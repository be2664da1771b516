// Every other form of amount and precision that the manual recommends, beside humanize-duration.
// That library takes only milliseconds, so it is given those of the same amounts.

import "./date-time-format.js";
import {
  durationTotal,
  formatIsoDuration,
  Humanizer,
  humanizeRange,
  Precision,
  splitDuration,
} from "cldr-duration";
import ru from "cldr-duration/locale/ru";
import humanizeDuration from "humanize-duration";
import { Duration, Settings } from "luxon";
import { Temporal } from "temporal-polyfill/implementation";
import { checkedRows } from "./group.js";
import { fields, toMilliseconds } from "./inputs.js";

// Luxon would ask Intl for these.
Settings.defaultLocale = "en";
Settings.defaultZone = "utc";

const [MINUTE, HOUR, DAY, MONTH] = [6e4, 36e5, 864e5, 2629746e3];

/** Some engines are slow to make other libraries' objects, so there are fewer of each input. */
const few = fields.slice(0, 1024);

/** @param {string} text */
const numbersIn = (text) => (text.replace(/(\d)\s(?=\d{3})/g, "$1").match(/\d+(,\d+)?/g) || []).join();

/** @param {object} [options] */
const peerWith = (options) =>
  humanizeDuration.humanizer({ language: "ru", units: ["d", "h", "m", "s"], round: true, ...options });

/**
 * Our row and the peer's for one job. Each of ours must print the numbers that the peer does.
 * @param {string} job
 * @param {(duration: typeof fields[number]) => number} millisecondsOf
 * @param {(milliseconds: number) => string} peer
 * @param {Record<string, [make: (duration: typeof fields[number], milliseconds: number) => any, run: (input: any) => any, textOf?: (result: any) => string]>} ours
 */
function besidePeer(job, millisecondsOf, peer, ours) {
  const amounts = few.map(millisecondsOf);
  const ourRows = Object.keys(ours).map((name) => {
    const [make, run, textOf = String] = /** @type {typeof ours[string]} */ (ours[name]);
    const inputs = few.map((duration, index) => make(duration, amounts[index] ?? NaN));
    /** @type {(result: unknown, input: unknown, index: number) => boolean} */
    const check = (result, _input, index) =>
      numbersIn(textOf(result)) === numbersIn(peer(amounts[index] ?? NaN));
    return checkedRows({ job, inputs, check, contenders: { [name]: run } });
  });
  const check = (/** @type {string} */ text) => /\d/.test(text);
  return [
    ...ourRows,
    checkedRows({ job, inputs: amounts, check, contenders: { "humanize-duration": peer } }),
  ];
}

/** @param {import("cldr-duration").HumanizerOptions} [options] */
function formatWith(options) {
  const humanizer = new Humanizer(ru, options);
  return (/** @type {import("cldr-duration").Amount} */ amount) => humanizer.format(amount);
}

const usual = new Humanizer(ru);
const peer = peerWith();
const hoursAndMinutes = peerWith({ units: ["h", "m"] });
const inHours = peerWith({ units: ["h"], round: false, maxDecimalPoints: 1 });

/** @type {(duration: typeof fields[number], milliseconds: number) => number} */
const asNumber = (_duration, milliseconds) => milliseconds;

export const AMOUNT_ROWS = [
  besidePeer("Other forms of an amount", toMilliseconds, peer, {
    "`Humanizer`, fields": [(duration) => duration, formatWith()],
    "`Humanizer`, ISO 8601": [
      ({ days, hours, minutes, seconds }) => `P${days}DT${hours}H${minutes}M${seconds}S`,
      formatWith(),
    ],
    "`Humanizer`, a decimal string": [(_, milliseconds) => `${milliseconds}.25`, formatWith()],
    "`Humanizer`, a computed fraction": [(_, milliseconds) => ({ hours: milliseconds / HOUR }), formatWith()],
    "`Humanizer`, Luxon": [(duration) => Duration.fromObject(duration), formatWith()],
    "`Humanizer`, Temporal": [(duration) => Temporal.Duration.from(duration), formatWith()],
    "`formatToParts`": [
      asNumber,
      (amount) => usual.formatToParts(amount),
      (parts) => parts.map((/** @type {{ value: string }} */ part) => part.value).join(""),
    ],
    "`splitDuration`": [asNumber, (amount) => splitDuration(amount), (split) => usual.format(split)],
    "`durationTotal`, fields": [(duration) => duration, (duration) => durationTotal(duration), peer],
    "`formatIsoDuration`": [asNumber, (amount) => formatIsoDuration(amount), (text) => usual.format(text)],
    "`Humanizer`, `lessThan`": [asNumber, formatWith({ lessThan: "< {0}" })],
    "`humanizeRange`": [
      asNumber,
      (amount) => humanizeRange(amount, amount + 400 * DAY, ru),
      (text) => text.split("–")[0],
    ],
  }),
  besidePeer("Fields with a fraction", ({ days, hours }) => days * DAY + (hours + 0.25) * HOUR, peer, {
    "`Humanizer`": [({ days, hours }) => ({ days, hours: hours + 0.25 }), formatWith()],
  }),
  besidePeer(
    "Fields with months",
    ({ days, hours, minutes }) =>
      (1 + (days % 11)) * MONTH + (days % 30) * DAY + hours * HOUR + minutes * MINUTE,
    peerWith({
      units: ["mo", "d", "h", "m", "s"],
      unitMeasures: { mo: MONTH, d: DAY, h: HOUR, m: MINUTE, s: 1000 },
    }),
    {
      "`Humanizer`": [
        ({ days, hours, minutes }) => ({ months: 1 + (days % 11), days: days % 30, hours, minutes }),
        formatWith(),
      ],
    },
  ),
  besidePeer(
    "Fields in working days",
    (duration) => toMilliseconds(duration) - duration.days * 16 * HOUR,
    peerWith({ unitMeasures: { d: 8 * HOUR, h: HOUR, m: MINUTE, s: 1000 } }),
    { "`Humanizer`": [(duration) => duration, formatWith({ hoursPerDay: 8 })] },
  ),
  besidePeer(
    "Increments of five minutes",
    ({ hours, minutes, seconds }) => toMilliseconds({ hours, minutes, seconds }),
    (milliseconds) => hoursAndMinutes(Math.ceil(milliseconds / (5 * MINUTE)) * 5 * MINUTE),
    {
      "`Humanizer`": [
        asNumber,
        formatWith({ units: ["hours", "minutes"], precision: Precision.increment(5), roundingMode: "ceil" }),
      ],
    },
  ),
  besidePeer(
    // From 1 to 9 hours, two significant digits are the peer's one decimal.
    "Two significant digits",
    ({ hours, minutes, seconds }) => toMilliseconds({ hours: 1 + (hours % 8), minutes, seconds }),
    inHours,
    {
      "`Humanizer`": [
        asNumber,
        formatWith({ units: ["hours"], precision: Precision.maxSignificantDigits(2), roundingMode: "trunc" }),
      ],
    },
  ),
].reduce((all, groups) => all.concat(groups));
