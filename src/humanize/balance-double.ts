import { toDecimal } from "../decimal/decimal.js";
import { type RoundingMode, roundsAway } from "../decimal/round.js";
import type { Duration } from "../duration/fields.js";
import type { Settings } from "../duration/settings.js";
import { joinList } from "../list/join.js";
import { lastShown, type Scale } from "./scale.js";
import { sizeIn } from "./unit-sizes.js";

/** Up to here a double holds every integer and half, and 15 digits survive as its shortest form. */
const LIMIT = 1e15;

/**
 * A shortcut to what `balance` gives, for an ordinary double and units that are multiples of one
 * another. It gives nothing where doubles would not be exact.
 * @returns The text itself if `asText` is set and no more than joining is left to do.
 */
export type DoubleBalancer = (amount: number, asText: boolean) => Duration | string | undefined;

export const createDoubleBalancer = (
  { plain, rule, printer }: Settings,
  scale: Scale,
  inputUnit: number,
  mode: RoundingMode,
): DoubleBalancer => {
  const { units, smallest } = scale;
  const { kept, fieldText, list } = printer;
  const sizes = units.map((unit) => sizeIn(unit, inputUnit));
  const stepsPerUnit = rule ? 10 ** rule.maxDigits : 1;

  return (amount, asText) => {
    const negative = amount < 0;
    let rest = negative ? -amount : amount;
    let index = rest ? 0 : smallest;
    while (rest && rest < (sizes[index] as number) && sizes[index + 1]) index++;
    let last = lastShown(scale, index);
    const step = (sizes[last] as number) / stepsPerUnit;
    if (!(rest < LIMIT) || !step || step % 1) return undefined;

    const excess = rest % step;
    rest -= excess;
    if (excess && roundsAway(mode, negative, excess * 2 - step, (rest / step) % 2)) rest += step;
    if (index && rest === sizes[index - 1]) last = lastShown(scale, --index);

    const joined = asText && plain && !rule && rest && !negative;
    const counts: Duration["counts"] = [];
    for (; index <= last; index++) {
      const unit = units[index] as number;
      const size = sizes[index] as number;
      const smaller = index < last ? rest % size : 0;
      const count = (rest - smaller) / size;
      rest = smaller;
      if (!joined)
        counts[unit] = rule && index === last ? rule.applyTo(toDecimal(count), mode, negative) : count;
      else if (count) counts.push((kept[unit] as string[])[count] || fieldText(unit, count));
    }
    return joined ? joinList(counts as string[], list) : { negative, counts };
  };
};
