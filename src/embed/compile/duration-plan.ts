// Reads what the options of a format for durations decide, before any of it is written.

import { Humanizer } from "../../humanize/humanizer.js";
import { type HumanizerSettings, readHumanizerSettings } from "../../humanize/settings.js";
import type { Locale } from "../../locale/locale.js";
import { UNIT_MILLISECONDS } from "../../units/milliseconds.js";
import { linksOf } from "../../units/scale.js";
import { MILLISECONDS, SECONDS, type Unit } from "../../units/unit.js";
import { hasUnit } from "../../units/unit-set.js";
import { type Fraction, readFraction } from "./clock.js";
import type { CompiledOptions } from "./job.js";
import { ADVICE, checkLayout, checkUnits, readInputUnit } from "./limits.js";
import type { Increment } from "./rounding.js";
import { type Span, spansOf } from "./spans.js";

export interface DurationPlan {
  /** By language. */
  readonly languages: readonly HumanizerSettings[];
  /** The first language's, for what all have in common. */
  readonly settings: HumanizerSettings;
  readonly countsSeconds: boolean;
  /** A unit's length, in the input unit. */
  readonly sizeOf: (unit: Unit) => number;
  /** Those that may be shown together, largest first. */
  readonly units: readonly Unit[];
  /** Whether an amount below a second is shown in milliseconds, which are not among those. */
  readonly hasLoneMilliseconds: boolean;
  readonly spans: readonly Span[];
  readonly increments: readonly Increment[];
  /** What the option `precision` adds to every clock. */
  readonly fraction: Fraction | undefined;
  /** By language: the text of an amount that would print as zero, if the option `lessThan` gives it one. */
  readonly lessThan: readonly string[] | undefined;
}

/** Less than any increment. */
export const TINY_AMOUNT = 1e-9;

export function planDuration(locales: readonly Locale[], options: CompiledOptions): DurationPlan {
  const languages = locales.map((locale) => readHumanizerSettings(locale, options));
  const settings = languages[0] as HumanizerSettings;
  const { display, unitSettings, roundingMode } = settings;
  const inputSize = readInputUnit(options.inputUnit);
  checkLayout(options);
  checkUnits(unitSettings.units, MILLISECONDS);
  const sizeOf = (unit: Unit) => UNIT_MILLISECONDS[unit] / inputSize;

  const allLinks = linksOf(settings.scale);
  const links = allLinks.filter(({ isLone }) => !isLone);
  const spans = spansOf(links, display);
  const endsInSeconds =
    spans.every(({ clock }) => hasUnit(clock, SECONDS)) && links.every(({ last }) => last === SECONDS);
  if (display.precision && !endsInSeconds)
    throw new RangeError(
      `--precision needs the digital style, with a clock that always ends in seconds (${ADVICE})`,
    );
  const fraction = display.precision && readFraction(display.precision);

  const lessThan =
    options.lessThan === undefined
      ? undefined
      : locales.map((locale) =>
          new Humanizer(locale, { ...options, roundingMode: "trunc" }).format(TINY_AMOUNT),
        );
  return {
    languages,
    settings,
    countsSeconds: inputSize > 1,
    sizeOf,
    units: links.map(({ unit }) => unit),
    hasLoneMilliseconds: links.length < allLinks.length,
    spans,
    increments: allLinks.map(({ unit, last }) => ({
      from: sizeOf(unit),
      increment: sizeOf(last) / 10 ** (fraction?.places ?? 0),
    })),
    fraction: fraction?.places ? fraction : undefined,
    // Rounding up never gives zero.
    lessThan: roundingMode === "expand" ? undefined : lessThan,
  };
}
