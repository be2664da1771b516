import { numbersOf } from "../support/cldr.js";
import { mendedFrom } from "../support/mended.js";
import { showsCorrection } from "./corrected.js";
import { number } from "./suites/number.js";

const partsOf = (answer) => (answer.parts ?? []).map((part) => part.split("|"));
const isNumeric = (style) => style === "numeric" || style === "2-digit";
const inputText = ({ value }) => value.text ?? value.double;

/**
 * Where ICU 78 or V8 is known to be wrong. Each name is a row of docs/conformance.md, which gives
 * the reason. A test sees the probe and the reference's answer, never ours; corrected.js has the right one.
 */
export const DIFFERENCES = {
  "sr-Cyrl-ME": ({ tag, suite, probe }) =>
    tag === "sr-Cyrl-ME" &&
    (/^(duration|intl|range)$/.test(suite) || (suite === "number" && probe.options.unit)),

  "lost sign": ({ suite, probe, answer }) => {
    if (suite === "range") return !/\p{Nd}/u.test(answer);
    if (!/^(duration|intl|number)$/.test(suite)) return false;
    const types = partsOf(answer).map(([type]) => type);
    if (!types.length || types.some((type) => type.endsWith("Sign"))) return false;
    if (suite !== "number") return Object.values(probe.input).some((value) => value < 0);
    const { signDisplay } = probe.options;
    const signed =
      /always|exceptZero/.test(signDisplay) || (signDisplay !== "never" && inputText(probe).startsWith("-"));
    return signed && types.every((type) => type === "unit");
  },

  "clock without hours": ({ suite, answer }) => {
    if (suite !== "intl") return false;
    const units = partsOf(answer)
      .map(([, , unit]) => unit)
      .filter(Boolean);
    const first = units.findIndex((unit) => isNumeric(answer.resolved[`${unit}s`]));
    const hiddenHours = units[first] === "minute" && isNumeric(answer.resolved.hours);
    return first > 0 && (hiddenHours || units[first] === "second");
  },

  "ignored latn": ({ suite, tag, probe }) =>
    suite === "intl" &&
    probe.options.numberingSystem === "latn" &&
    numbersOf(tag).defaultNumberingSystem !== "latn" &&
    probe.extension !== "-u-nu-latn",

  "Azerbaijani in Arabic digits": ({ suite, tag, answer }) =>
    suite.startsWith("intl") && tag.startsWith("az") && answer.text?.includes("standart"),

  "host's lists": ({ suite, tag }) =>
    suite === "list" && new Intl.ListFormat(tag).resolvedOptions().locale.split("-")[0] !== tag.split("-")[0],

  "plural of a long number": ({ suite, probe }) => {
    if (suite !== "number" || !probe.options.unit || !Number.isFinite(+inputText(probe))) return false;
    return Math.abs(inputText(probe)) >= 2 ** 53 || probe.value.text?.replace(/\D/g, "").length > 16;
  },

  "increment of a double": ({ suite, tag, probe, answer }) => {
    if (suite !== "number" || !probe.digits.roundingIncrement || !Number(probe.value.double)) return false;
    const shortest = { text: String(Number(probe.value.double)) };
    return number.reference(tag, { ...probe, value: shortest }).text !== answer.text;
  },

  "Dzongkha's infinity": ({ suite, tag, probe }) =>
    suite === "number" && tag === "dz" && inputText(probe).endsWith("Infinity"),

  "Wolof's hyphen": ({ suite, tag, probe }) =>
    suite === "range" && tag === "wo" && probe.ends[0] === probe.ends[1],

  "relative amounts alike": ({ suite, tag, probe, answer }) =>
    /relative/i.test(suite) && partsOf(answer).length > 1 && mendedFrom(tag, probe),

  "Hebrew's bracketed digit": ({ suite, tag, answer }) =>
    suite === "relative" && tag === "he" && /\(\d\)/.test(answer.text),

  "lost fraction": ({ suite, tag, probe, answer }) => {
    if (suite !== "intlRelative" || Math.round(probe.count * 1000) % 1000 === 0) return false;
    const isWord = probe.numeric === "auto" && Math.abs(probe.count - Math.round(probe.count)) < 0.005;
    return tag === "he" && !isWord && partsOf(answer).length === 1;
  },

  "odd extensions": ({ suite, probe }) =>
    suite === "tags" && /-[^u]-true\b|-u-.*\b(\w\w)-(.*-)?\1-.*\bh0/.test(probe),

  "errors in CLDR": ({ suite, tag, probe }) => showsCorrection(suite, tag, probe),
};
