import type { DurationSettings } from "../../duration/settings.js";
import type { RoundingRule } from "../../number/rounding-rule.js";
import { FIELDS } from "../../units/unit.js";
import { type UnitSet, unitsIn } from "../../units/unit-set.js";
import { type Code, choose, concat, EMPTY } from "./code.js";
import { bareCount, localized, padded, type Symbols } from "./digits.js";
import { ADVICE } from "./limits.js";
import type { Writer } from "./writer.js";

/** The digits after a clock's seconds. */
export interface Fraction {
  readonly places: number;
  /** Whether trailing zeros are shown. */
  readonly isFixed: boolean;
}

/** By places: the variable that holds a fraction's digits, as a whole number. */
export const FRACTION_NAMES = ["", "tenths", "hundredths", "milliseconds"];

/** The fraction that a precision asks for. It has no places where the seconds are whole. */
export function readFraction({
  scaledIncrement,
  placesAt,
  bySignificance,
  minPlacesOf,
}: RoundingRule): Fraction {
  const places = placesAt(0);
  const fewest = ["1", "1.5"].map((value) => minPlacesOf?.(value, 1) ?? 0);
  const isFixed = fewest.every((count) => count === places);
  if (
    scaledIncrement !== 1 ||
    bySignificance ||
    !(places in FRACTION_NAMES) ||
    !(isFixed || !fewest.some(Boolean))
  )
    throw new RangeError(`--precision must be a count up to 3, or fixedFraction of one (${ADVICE})`);
  return { places, isFixed };
}

function fractionText(writer: Writer, symbols: Symbols, { places, isFixed }: Fraction): Code {
  const count = FRACTION_NAMES[places] as string;
  const point = writer.value(
    "point",
    "digits",
    symbols.map(({ decimal }) => decimal),
  );
  if (places === 1)
    return choose(isFixed ? "true" : count, concat(point, bareCount(writer, symbols, count)), EMPTY);
  const ascii = padded(writer, count, `${places}`);
  if (isFixed) return concat(point, localized(writer, symbols, ascii));
  return writer.helper({
    name: "fraction",
    parameters: ["ascii"],
    body: [
      'while (ascii.slice(-1) === "0") ascii = ascii.slice(0, -1);',
      `return ascii && ${concat(point, localized(writer, symbols, "ascii"))};`,
    ],
  })({ ascii });
}

/** A clock of the variables that are named for its units. */
export function clockText(
  writer: Writer,
  languages: readonly DurationSettings[],
  units: UnitSet,
  fraction: Fraction | undefined,
  padsAll: boolean,
): Code {
  const symbols = languages.map(({ wording }) => wording.symbols);
  const names = unitsIn(units).map((unit) => FIELDS[unit]);
  const twoDigits = (count: Code) => localized(writer, symbols, padded(writer, count, "2"));
  const colon = writer.value(
    "colon",
    "digits",
    languages.map(({ wording }) => wording.clockSeparator),
  );
  const clockName = names.map((name) => name.charAt(0).toUpperCase()).join("");
  const isPadded = padsAll
    ? "true"
    : writer.value(
        `pads${clockName}`,
        "digits",
        languages.map(({ paddedClocks }) => paddedClocks.includes(units)),
      );

  const [first = "", ...rest] = names;
  const firstText = choose(
    isPadded,
    isPadded === "false" ? EMPTY : twoDigits(first),
    isPadded === "true" ? EMPTY : bareCount(writer, symbols, first),
  );
  const later = rest.flatMap((name) => [colon, twoDigits(name)]);
  return concat(firstText, ...later, fraction ? fractionText(writer, symbols, fraction) : EMPTY);
}
