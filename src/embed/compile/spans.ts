// A format prints amounts of different sizes differently: with a clock or without, and with other fields.

import { clockUnitsFor } from "../../duration/clock.js";
import type { DurationSettings } from "../../duration/settings.js";
import type { Scale } from "../../units/scale.js";
import { MILLISECONDS, SECONDS, type Unit } from "../../units/unit.js";
import { difference, hasUnit, mergeInto, type UnitSet, union, unitsIn } from "../../units/unit-set.js";

/** The amounts that are printed by the same statements. */
export interface Span {
  /** The units that those amounts start in, largest first. */
  readonly starts: readonly Unit[];
  /** The units that are printed with their words. */
  readonly fields: UnitSet;
  readonly clock: UnitSet;
  readonly hasClockMilliseconds: boolean;
  /** The most fields and clocks that one amount has. */
  readonly maxItems: number;
}

function spanOf({ unit, shown }: Scale, display: DurationSettings): Span {
  const clock = clockUnitsFor(shown, display);
  const fields = clock ? difference(mergeInto(shown, SECONDS), clock) : shown;
  const hasClockMilliseconds = !!clock && hasUnit(shown, MILLISECONDS);
  return {
    starts: [unit],
    fields,
    clock,
    hasClockMilliseconds,
    maxItems: unitsIn(fields).length + (clock ? 1 : 0),
  };
}

/** A rounded amount has zeros in the fields that it does not show, so spans can be one where zeros are left out. */
const canMerge = (larger: Span, smaller: Span, showsZeros: boolean): boolean =>
  larger.clock === smaller.clock &&
  larger.hasClockMilliseconds === smaller.hasClockMilliseconds &&
  (larger.fields === smaller.fields || (!showsZeros && larger.maxItems > 1));

/** The spans of a scale's links, largest first. */
export function spansOf(links: readonly Scale[], display: DurationSettings): Span[] {
  const spans: Span[] = [];
  for (const link of links) {
    const span = spanOf(link, display);
    const larger = spans.at(-1);
    if (larger && canMerge(larger, span, display.zeros === "show")) {
      spans[spans.length - 1] = {
        ...larger,
        starts: [...larger.starts, link.unit],
        fields: union(larger.fields, span.fields),
        maxItems: Math.max(larger.maxItems, span.maxItems),
      };
    } else {
      spans.push(span);
    }
  }
  return spans;
}
