// Writes the body of a function that prints as `Humanizer` does.

import { Humanizer } from "../../humanize/humanizer.js";
import type { Locale, UnitForms } from "../../locale/locale.js";
import { FIELDS, MILLISECONDS, SECONDS, UNITS, type Unit, WEEKS } from "../../units/unit.js";
import { NO_UNITS, union, unitsIn } from "../../units/unit-set.js";
import { clockText } from "./clock.js";
import { type Code, choose, concat, EMPTY, numeral } from "./code.js";
import { declareCounts, onlyCount } from "./counts.js";
import { type DurationPlan, planDuration } from "./duration-plan.js";
import { type Fields, writeFields } from "./fields.js";
import type { CompiledOptions } from "./job.js";
import { type Line, local, when } from "./lines.js";
import { type Item, listJoiner } from "./lists.js";
import { AMOUNT } from "./refusals.js";
import { roundAmount } from "./rounding.js";
import type { Span } from "./spans.js";
import type { Writer } from "./writer.js";

/** The fields of a format, unless it has only a clock. */
function fieldsOf(writer: Writer, plan: DurationPlan, locales: readonly Locale[]): Fields | undefined {
  const units = unitsIn(plan.spans.reduce((all, { fields }) => union(all, fields), NO_UNITS));
  if (plan.hasLoneMilliseconds) units.push(MILLISECONDS);
  if (!units.length) return undefined;
  const wordings = plan.languages.map(({ display: { wording } }, language) => ({
    ...wording,
    tag: (locales[language] as Locale).tag,
    units: new Map(
      UNITS.slice(WEEKS, MILLISECONDS + 1).map((unit) => [FIELDS[unit], wording.patterns[unit] as UnitForms]),
    ),
  }));
  const [first, later] = plan.settings.padding;
  const hasLater = plan.spans.some(({ fields, maxItems }) => maxItems > 1 && unitsIn(fields).length > 1);
  const width = hasLater && later !== first ? "width" : `${first}`;
  return writeFields(writer, wordings, {
    names: units.map((unit) => FIELDS[unit]),
    isSigned: true,
    width: width === "1" ? undefined : width,
    printsUnitsOnce: plan.spans.length === 1 || plan.spans.every(({ maxItems }) => maxItems === 1),
  });
}

export function writeDuration(writer: Writer, locales: readonly Locale[], options: CompiledOptions): Line[] {
  const plan = planDuration(locales, options);
  const { settings, spans, sizeOf, lessThan } = plan;
  const displays = plan.languages.map(({ display }) => display);
  const start = roundAmount(writer, AMOUNT, settings.roundingMode, plan.increments, plan.countsSeconds);

  const fields = fieldsOf(writer, plan, locales);
  const maxItems = Math.max(...spans.map((span) => span.maxItems));
  const lists = displays.map(({ wording }, language) => ({
    list: wording.list,
    starts: fields?.starts[language] ?? [],
  }));
  const join = listJoiner(writer, lists, maxItems);
  const hasVariables = maxItems > 1 || spans.some(({ clock }) => clock);

  // The sign stands before the whole text, unless it may belong inside the first field.
  const signOf = (isFirst: Code) => (fields?.takesSign ? choose(isFirst, "sign", EMPTY) : EMPTY);
  const returnSigned = (text: Code) => writer.returns(concat(fields?.takesSign ? EMPTY : "sign", text));
  const field = (unit: Unit, count: Code, isFirst: Code): Code => {
    const { print, wordsOf } = fields as Fields;
    const width = choose(isFirst, `${settings.padding[0]}`, `${settings.padding[1]}`);
    return print({ count, unit: wordsOf(FIELDS[unit]), sign: signOf(isFirst), width });
  };

  // A unit's words may stand in its one call, and then zero has a text of its own.
  const zero = (unit: Unit): Code =>
    writer.isAlone
      ? writer.value("zero", "everything", [new Humanizer(locales[0] as Locale, options).format(0)])
      : field(unit, "0", "true");

  const itemsOf = (span: Span): Item[] => {
    const units = unitsIn(span.fields);
    const isFirstShown = settings.display.zeros === "show" || span.starts.length === 1;
    const isFirstAt = (index: number): Code => {
      if (!index) return "true";
      return isFirstShown ? "false" : `time < ${numeral(sizeOf(units[index - 1] as Unit))}`;
    };
    const items = units.map((unit, index) => ({
      text: field(unit, hasVariables ? FIELDS[unit] : onlyCount(plan, unit), isFirstAt(index)),
      isShown: settings.display.zeros === "show" || (isFirstShown && !index) ? undefined : FIELDS[unit],
      isFirst: isFirstAt(index),
      samples: (fields as Fields).samplesOf(FIELDS[unit]),
    }));
    if (!span.clock) return items;
    const fraction = span.hasClockMilliseconds ? { places: 3, isFixed: true } : plan.fraction;
    const clock = clockText(writer, displays, span.clock, fraction, !!options.padClock);
    const isFirst = isFirstAt(units.length);
    const samples = locales.map(() => ["0:00"]);
    return [...items, { text: concat(signOf(isFirst), clock), isShown: undefined, isFirst, samples }];
  };

  const printSpan = (span: Span, index: number): Line[] => {
    const items = itemsOf(span);
    const { before, text } = join(items);
    const smallest = span.starts.at(-1) as Unit;
    if (index < spans.length - 1) {
      const holds =
        hasVariables && span.starts.length === 1 ? FIELDS[smallest] : `time >= ${numeral(sizeOf(smallest))}`;
      return when(holds, [...before, returnSigned(text)]);
    }
    const mayBeEmpty = items.every(({ isShown }) => isShown);
    return [...before, returnSigned(mayBeEmpty ? `${text} || ${zero(smallest)}` : text)];
  };

  const minus = writer.value(
    "minus",
    "digits",
    displays.map(({ wording }) => wording.symbols.minusSign),
  );
  const mayRoundToZero = settings.roundingMode !== "expand" && !lessThan;
  const loneMilliseconds = () => returnSigned(field(MILLISECONDS, onlyCount(plan, MILLISECONDS), "true"));
  return [
    ...start,
    ...(lessThan
      ? when("amount && !time", [writer.returns(writer.value("lessThan", "everything", lessThan))])
      : []),
    local("sign", `amount < 0${mayRoundToZero ? " && time" : ""} ? ${minus} : ""`),
    ...(plan.hasLoneMilliseconds
      ? when(`amount && time < ${numeral(sizeOf(SECONDS))}`, [loneMilliseconds()])
      : []),
    ...(hasVariables ? declareCounts(plan) : []),
    ...spans.flatMap(printSpan),
  ];
}
