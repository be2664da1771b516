// Writes the body of a function that prints as `RelativeFormatter` does.

import type { Locale, UnitForms } from "../../locale/locale.js";
import { type RelativeLocale, relativeWordingIn, type Tense, wordsOf } from "../../locale/relative.js";
import type { RelativeOptions } from "../../relative/options.js";
import { type RelativeSettings, readRelativeSettings } from "../../relative/settings.js";
import type { StepSettings } from "../../relative/steps.js";
import { nowWord } from "../../relative/words.js";
import { UNIT_MILLISECONDS } from "../../units/milliseconds.js";
import { FIELDS, MILLISECONDS, SECONDS, UNITS, type Unit, WEEKS } from "../../units/unit.js";
import { unitsIn } from "../../units/unit-set.js";
import { type Code, choose, concat, mentions, numeral } from "./code.js";
import { writeFields } from "./fields.js";
import type { CompiledRelativeOptions } from "./job.js";
import { checkUnits, readInputUnit } from "./limits.js";
import { type Line, local, when } from "./lines.js";
import { checkArgument, difference } from "./refusals.js";
import { roundVariable } from "./rounding.js";
import type { Writer } from "./writer.js";

const TENSES = ["past", "future"] as const;
type TenseName = (typeof TENSES)[number];

/** The options of the `RelativeFormatter` that a compiled function prints as. */
export function formatterOptionsFor(options: CompiledRelativeOptions): RelativeOptions {
  const units = options.units ?? ["days", "hours", "minutes", "seconds"];
  return { ...options, units, numeric: "always", timeZone: "UTC" };
}

/** An app's own patterns are whole, and need no frame. */
const framedOf = ({ before, after, units, wholeCountUnits, singleUnits }: Tense) =>
  singleUnits
    ? { before: "", after: "", units: singleUnits }
    : { before, after, units: wholeCountUnits ?? units };

/** Where both tenses have the same words, they are known by the past's name. */
const nameOf = (tense: TenseName, unit: Unit): string => FIELDS[unit] + (tense === "past" ? "" : "Ahead");

export function writeRelative(
  writer: Writer,
  locales: readonly Locale[],
  options: CompiledRelativeOptions,
): Line[] {
  const { nowBelow = 0 } = options;
  const languages = locales.map((locale) =>
    readRelativeSettings(locale as RelativeLocale, formatterOptionsFor(options)),
  );
  const { counting } = (languages[0] as RelativeSettings).steps[0] as StepSettings;
  const countsSeconds = readInputUnit(options.inputUnit) > 1;
  checkUnits(counting.units, SECONDS);
  const sizeOf = (unit: Unit) => UNIT_MILLISECONDS[unit];
  // A unit is never reached if the word for the present lasts until the next larger one.
  const units = unitsIn(counting.units).filter(
    (_, index, all) => !index || sizeOf(all[index - 1] as Unit) > nowBelow,
  );

  const argument = difference(countsSeconds);
  const start = writer.declaring(argument.variable, argument.parameter, checkArgument(writer, argument));
  const wordings = languages.map(({ relativeData }) => relativeWordingIn(relativeData, counting.style));
  const tenseOf = (language: number, tense: TenseName) => framedOf(wordings[language]?.[tense] as Tense);
  const fields = writeFields(
    writer,
    languages.map((settings, language) => ({
      ...settings,
      units: new Map(
        TENSES.flatMap((tense) =>
          UNITS.slice(WEEKS, MILLISECONDS).map(
            (unit) => [nameOf(tense, unit), tenseOf(language, tense).units[unit] as UnitForms] as const,
          ),
        ),
      ),
    })),
    {
      names: TENSES.flatMap((tense) => units.map((unit) => nameOf(tense, unit))),
      isSigned: false,
      printsUnitsOnce: false,
    },
  );

  const byTense = (code: (tense: TenseName) => Code): Code =>
    choose("isFuture", code("future"), code("past"));
  const framed = (tense: TenseName): Code => {
    const tenses = languages.map((_, language) => tenseOf(language, tense));
    const name = tense === "past" ? "Past" : "Future";
    return concat(
      writer.value(
        `before${name}`,
        "wording",
        tenses.map(({ before }, language) => writer.beforeNumber(before, language)),
      ),
      "text",
      writer.value(
        `after${name}`,
        "wording",
        tenses.map(({ after }, language) => writer.afterNumber(after, language)),
      ),
    );
  };
  const phrases = units.map((unit, index) => {
    const unitWords = byTense((tense) => fields.wordsOf(nameOf(tense, unit)));
    const phrase = fields.print({ count: `Math.floor(gap / ${numeral(sizeOf(unit))})`, unit: unitWords });
    return index < units.length - 1 ? `gap >= ${numeral(sizeOf(unit))} ? ${phrase} :` : phrase;
  });
  const increments = units.map((unit) => ({ from: sizeOf(unit), increment: sizeOf(unit) }));
  const now = () =>
    writer.value(
      "now",
      "wording",
      wordings.map((wording) => nowWord(wordsOf(wording)) ?? ""),
    );
  const printing = [
    ...(counting.roundingMode === "trunc"
      ? []
      : roundVariable(writer, argument, counting.roundingMode, increments)),
    local("text", phrases.join("\n  ")),
    writer.returns(byTense(framed)),
  ];
  return [
    ...start,
    ...(nowBelow ? when(`gap < ${numeral(nowBelow)}`, [writer.returns(now())]) : []),
    ...(mentions(printing, "isFuture")
      ? [local("isFuture", `difference > 0${nowBelow ? "" : " && gap > 0"}`)]
      : []),
    ...printing,
  ];
}
