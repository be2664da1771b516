// The answers that ICU should give where it is known to be wrong. They are put together from what it
// gets right (plain numbers, resolved options), CLDR's JSON and ECMA-402's steps, and never from ours.

import { isDeepStrictEqual } from "node:util";
import { correctionsOf } from "../../data-gen/corrections.ts";
import { CORRECTED_CLDR, dateFieldsOf, PUBLISHED_CLDR, supplemental } from "../support/cldr.js";
import { mendedFrom } from "../support/mended.js";
import { FIELDS } from "../support/names.js";
import { pluralFormOf } from "../support/plural-rules.js";
import { attempt, textAndParts } from "./answer.js";
import { nativeOptions } from "./suites/number.js";
import { intlRelative } from "./suites/relative.js";

const literal = (value) => ({ type: "literal", value });
const answerOf = (parts) =>
  textAndParts({ format: () => parts.map(({ value }) => value).join(""), formatToParts: () => parts });

/** Drops empty parts, and merges neighbouring literals. */
function tidy(parts) {
  return parts.reduce((kept, part) => {
    if (part.type === "literal" && kept.at(-1)?.type === "literal")
      kept.push(literal(kept.pop().value + part.value));
    else if (part.value) kept.push(part);
    return kept;
  }, []);
}

function nameParts(text) {
  const [, before, name, after] = /^([\s\p{Bidi_Control}]*)(.*?)([\s\p{Bidi_Control}]*)$/su.exec(text);
  return [literal(before), { type: "unit", value: name }, literal(after)];
}

/** ICU's plain number, in CLDR's pattern for the digits that it shows. */
function numberParts(cldr, tag, value, { unit, unitDisplay = "short", ...options }) {
  const plain = { ...options, style: "decimal" };
  const isBroken = new Intl.NumberFormat(tag, plain).format(1).includes("standart");
  const number = new Intl.NumberFormat(isBroken ? "en" : tag, plain)
    .formatToParts(value)
    .map((part) =>
      /Infinity/.test(value) && part.type === "integer" ? { ...part, type: "infinity" } : part,
    );
  if (!unit) return number;

  const ascii = { ...plain, numberingSystem: "latn", useGrouping: false };
  const digits = /[\d.]+/.exec(new Intl.NumberFormat("en", ascii).format(value))?.[0];
  const patterns = cldr.unitsOf(tag)[unitDisplay][`duration-${unit}`];
  const own = patterns[`unitPattern-count-${digits ? pluralFormOf(tag, digits) : "other"}`];
  const signed = number.some(({ type }) => type.endsWith("Sign"));
  const [before, after] = (
    own && (!signed || own.includes("{0}")) ? own : patterns["unitPattern-count-other"]
  ).split("{0}");
  return tidy(
    after === undefined ? nameParts(before) : [...nameParts(before), ...number, ...nameParts(after)],
  );
}

/** CLDR's list, of items that are lists of parts. */
function listParts(cldr, tag, type, width, items) {
  const patterns = cldr.listsOf(tag)[`listPattern-type-${type}${width === "long" ? "" : `-${width}`}`];
  return items.flatMap((item, index) => {
    if (!index) return item;
    const last = index === items.length - 1;
    const pattern = patterns[last ? (index > 1 ? "end" : "2") : index > 1 ? "middle" : "start"];
    const [, between, after] = pattern.split(/\{\d\}/);
    const hyphen = tag === "he" && between === " ו" && !/^\p{Script=Hebrew}/u.test(item[0].value) ? "-" : "";
    return [literal(between + hyphen), ...item, literal(after)].filter(({ value }) => value);
  });
}

/** https://tc39.es/ecma402/#sec-partitiondurationformatpattern */
function durationParts(cldr, tag, resolved, input) {
  const { numberingSystem, fractionalDigits, style } = resolved;
  const isNumeric = (name) => /numeric|2-digit/.test(resolved[name]);
  const fractional = FIELDS.slice(7).filter(isNumeric);
  const names = FIELDS.slice(0, FIELDS.length - fractional.length);
  const size = (name) => BigInt(Math.abs(input[name] ?? 0));
  const lastValue = [names.at(-1), ...fractional].reduce((sum, name) => sum * 1000n + size(name), 0n);
  const isShown = (name) =>
    (name === names.at(-1) ? lastValue : size(name)) || resolved[`${name}Display`] === "always";
  const fillsClock = (name) =>
    name === "minutes" && isNumeric("hours") && isShown("hours") && isShown("seconds");
  const separator = new Intl.DurationFormat(`${tag}-u-nu-${numberingSystem}`, { style: "digital" })
    .formatToParts({ hours: 1 })
    .find(({ unit }) => !unit);

  const items = [];
  let inClock = false;
  for (const name of names.filter((name) => isShown(name) || fillsClock(name))) {
    const unit = name.slice(0, -1);
    const hasFraction = name === names.at(-1) && fractional.length > 0;
    const sign = !items.length && Object.values(input).some((value) => value < 0) ? "-" : "";
    const parts = numberParts(
      cldr,
      tag,
      sign + (hasFraction ? `${lastValue}e-${3 * fractional.length}` : size(name)),
      {
        numberingSystem,
        roundingMode: "trunc",
        ...(hasFraction && {
          minimumFractionDigits: fractionalDigits ?? 0,
          maximumFractionDigits: fractionalDigits ?? 9,
        }),
        ...(isNumeric(name)
          ? { useGrouping: false, minimumIntegerDigits: resolved[name] === "2-digit" ? 2 : 1 }
          : { unit, unitDisplay: resolved[name] }),
      },
    ).map((part) => ({ ...part, unit }));
    items.push(inClock ? [...items.pop(), separator, ...parts] : parts);
    inClock = isNumeric(name);
  }
  return listParts(cldr, tag, "unit", style === "digital" ? "short" : style, items);
}

/** UTS 35's grammar and canonical form, for the extensions that V8 gets wrong. */
function canonicalTag(text) {
  // A key ends in a letter, wherever it stands.
  if (/-u(-\w{2,8})*-\w\d\b/.test(text.split("-x-")[0])) throw new RangeError(text);
  return Intl.getCanonicalLocales(text.replaceAll(/(?<=-[^u]-)true\b/g, "keep")).map((tag) =>
    tag.replaceAll("keep", "true"),
  );
}

/** ICU's own answer in the width that is sound, or else CLDR's root pattern around its number. */
function inSoundWidth(tag, probe) {
  const source = mendedFrom(tag, probe);
  if (source !== "root") return intlRelative.reference(tag, { ...probe, style: source });
  const { count, unit, numberingSystem } = probe;
  const number = new Intl.RelativeTimeFormat(tag, { numberingSystem })
    .formatToParts(count, unit)
    .filter((part) => part.unit);
  const [before, after] =
    dateFieldsOf("und").quarter["relativeTime-type-past"]["relativeTimePattern-count-other"].split("{0}");
  return answerOf([literal(before), ...number, literal(after)]);
}

/** CLDR's word for a count, or else ICU's plain number in CLDR's pattern. */
function relativeParts(cldr, tag, probe) {
  const { style = "long", numeric, count, numberingSystem } = probe;
  const unit = probe.unit.replace(/s$/, "");
  const fieldIn = (width) => cldr.dateFieldsOf(tag)[width === "long" ? unit : `${unit}-${width}`];
  const nearest = Math.round(count);
  const mayBeWord = numeric === "auto" && Math.abs(nearest) <= 2 && Math.abs(count - nearest) < 0.005;
  const word = mayBeWord && fieldIn(style)[`relative-type-${nearest}`];
  if (word) return [literal(word)];

  const tense = count < 0 || Object.is(count, -0) ? "past" : "future";
  const patterns = fieldIn(mendedFrom(tag, probe) ?? style)[`relativeTime-type-${tense}`];
  const rounding = { roundingMode: "halfEven" };
  const digits = new Intl.NumberFormat("en", { ...rounding, useGrouping: false }).format(Math.abs(count));
  const [before, after] = (
    patterns[`relativeTimePattern-count-${pluralFormOf(tag, digits)}`] ??
    patterns["relativeTimePattern-count-other"]
  ).split("{0}");
  if (after === undefined) return [literal(before)];
  const number = numberParts(cldr, tag, Math.abs(count), { ...rounding, numberingSystem });
  return tidy([literal(before), ...number.map((part) => ({ ...part, unit })), literal(after)]);
}

const hasCorrections = (tag) => correctionsOf(tag).length > 0;

/** By suite. */
const answersFrom = (cldr) => ({
  number(tag, { value, ...probe }) {
    // A double stands for its shortest decimal form.
    const input = value.text ?? (Number(value.double) ? String(Number(value.double)) : Number(value.double));
    return answerOf(numberParts(cldr, tag, input, nativeOptions(probe)));
  },
  duration: (tag, { style, input }) =>
    answerOf(durationParts(cldr, tag, new Intl.DurationFormat(tag, { style }).resolvedOptions(), input)),
  intl: (tag, { extension, options, input }) =>
    attempt(() => {
      const resolved = new Intl.DurationFormat(tag + extension, options).resolvedOptions();
      if (options.numberingSystem === "latn") resolved.numberingSystem = "latn";
      return { ...answerOf(durationParts(cldr, tag, resolved, input)), resolved };
    }),
  list: (tag, { type, width, items }) =>
    answerOf(
      listParts(
        cldr,
        tag,
        type === "and" ? "standard" : type,
        width,
        items.map((item) => [literal(item)]),
      ),
    ).text,
  relative(tag, probe) {
    if (hasCorrections(tag)) return answerOf(relativeParts(cldr, tag, probe));
    if (mendedFrom(tag, probe)) return inSoundWidth(tag, probe);
    const { text } = intlRelative.reference(tag, probe);
    return answerOf([literal(text.replace(/ \(\d\)/, ""))]);
  },
  intlRelative(tag, probe) {
    if (hasCorrections(tag)) return answerOf(relativeParts(cldr, tag, probe));
    if (mendedFrom(tag, probe)) return inSoundWidth(tag, probe);
    const { count, unit, numberingSystem } = probe;
    const inOwnForm = new Intl.RelativeTimeFormat(tag).formatToParts(count, unit);
    const parts =
      inOwnForm.length > 1
        ? inOwnForm
        : new Intl.RelativeTimeFormat(tag).formatToParts(Math.sign(count) * 5.5, unit);
    const number = numberParts(cldr, tag, Math.abs(count), { numberingSystem, roundingMode: "halfEven" });
    const [first, last] = [parts.findIndex((part) => part.unit), parts.findLastIndex((part) => part.unit)];
    return answerOf(
      parts.toSpliced(
        first,
        last + 1 - first,
        ...number.map((part) => ({ ...part, unit: parts[first].unit })),
      ),
    );
  },
  range(tag, { style, unit, ends }) {
    const [from, to] = ends.map((count) => pluralFormOf(tag, String(count)));
    const ranges = supplemental("pluralRanges").plurals[tag.split("-")[0]];
    const form = ends[0] === ends[1] ? from : ranges?.[`pluralRange-start-${from}-end-${to}`];
    const patterns = cldr.unitsOf(tag)[style][`duration-${unit}`];
    const pattern = [form, "other"]
      .map((name) => patterns[`unitPattern-count-${name}`])
      .find((text) => text?.includes("{0}"));
    return pattern.replace("{0}", new Intl.NumberFormat(tag).formatRange(...ends).replace(/^-/, "~"));
  },
  tags: (_tag, text) => attempt(() => canonicalTag(text)),
});

export const CORRECTED = answersFrom(CORRECTED_CLDR);
const UNCORRECTED = answersFrom(PUBLISHED_CLDR);

/** Whether a correction of CLDR changes the answer to a probe. All other answers are still ICU's. */
export const showsCorrection = (suite, tag, probe) =>
  suite in CORRECTED &&
  hasCorrections(tag) &&
  !isDeepStrictEqual(CORRECTED[suite](tag, probe), UNCORRECTED[suite](tag, probe));
