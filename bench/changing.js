// The one-call functions where locale or options change with every call.

import { formatRelative, Humanizer, humanize, RelativeFormatter } from "cldr-duration";
import { relative as ru } from "cldr-duration/locale/ru";
import { humanize as miniHumanize } from "cldr-duration/mini";
import humanizeDuration from "humanize-duration";
import { checkedRows } from "./group.js";
import { FORTY_LOCALES, OPTION_SETS, withIncrement } from "./in-turn.js";
import { amounts, clockAmounts, dates, NOW } from "./inputs.js";

/**
 * Pairs each value with the next of some choices.
 * @template Choice
 * @param {number[]} values
 * @param {readonly Choice[]} choices
 */
const inTurn = (values, choices) =>
  values.map((value, index) => ({ value, choice: /** @type {Choice} */ (choices[index % choices.length]) }));

const hoisted = withIncrement();
const withHoisted = new Humanizer(ru, hoisted);

export const CHANGING_ROWS = [
  checkedRows({
    job: "40 locales in turn",
    inputs: inTurn(amounts, FORTY_LOCALES),
    check: (text, { value, choice }) => text === new Humanizer(choice).format(value),
    contenders: {
      "`humanize`": ({ value, choice }) => humanize(value, choice, { style: "long" }),
      "`humanize` of `mini`": ({ value, choice }) => miniHumanize(value, choice, { style: "long" }),
    },
  }),
  checkedRows({
    job: "40 locales in turn",
    inputs: inTurn(amounts, FORTY_LOCALES),
    check: (text) => text.length > 0,
    contenders: {
      "humanize-duration": ({ value, choice }) =>
        humanizeDuration(value, {
          language: choice.tag,
          fallbacks: ["en"],
          units: ["d", "h", "m", "s"],
          round: true,
        }),
    },
  }),
  checkedRows({
    job: "40 locales in turn",
    inputs: inTurn(dates, FORTY_LOCALES),
    check: (text, { value, choice }) => text === new RelativeFormatter(choice).format(value, NOW),
    contenders: { "`formatRelative`": ({ value, choice }) => formatRelative(value, choice, { now: NOW }) },
  }),
  checkedRows({
    job: "27 sets of options in turn",
    inputs: inTurn(amounts, OPTION_SETS),
    check: (text, { value, choice }) => text === new Humanizer(ru, choice).format(value),
    contenders: { "`humanize`": ({ value, choice }) => humanize(value, ru, choice) },
  }),
  checkedRows({
    job: "Two styles in turn",
    inputs: inTurn(amounts, /** @type {const} */ (["long", "short"])),
    check: (text, { value, choice }) => text === humanize(value, ru, { style: choice }),
    contenders: { "`humanize` of `mini`": ({ value, choice }) => miniHumanize(value, ru, { style: choice }) },
  }),
  checkedRows({
    job: "A `Precision`",
    inputs: clockAmounts,
    check: (text, amount) => text === withHoisted.format(amount),
    contenders: {
      "`humanize`, made once": (amount) => humanize(amount, ru, hoisted),
      "`humanize`, written in the call": (amount) => humanize(amount, ru, withIncrement()),
    },
  }),
];
