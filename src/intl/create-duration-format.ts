// https://tc39.es/ecma402/#durationformat-objects

import { checkObject } from "../check/errors.js";
import { collectParts, type DurationPart } from "../duration/printer.js";
import type { Locale } from "../locale/locale.js";
import { FIELDS } from "../locale/units.js";
import { defineBuiltIn, defineTag } from "./built-in.js";
import { createDurationReader } from "./duration-record.js";
import type { Options } from "./get-option.js";
import { createSlotStore } from "./internal-slots.js";
import { createMemory } from "./memory.js";
import { createNegotiator, type ResolvedLocale } from "./negotiate.js";
import { createPartition, type Partition } from "./partition.js";
import type { CreateOptions, DurationFormatConstructor } from "./types.js";
import { readUnitOptions, type UnitOptions } from "./unit-options.js";

interface Slots {
  readonly locale: ResolvedLocale;
  readonly units: UnitOptions;
  readonly partition: Partition;
}

const describe = ({ locale, units }: Slots): Options => {
  const resolved: Options = {
    locale: locale.tag,
    numberingSystem: locale.symbols.system,
    style: units.style,
  };
  FIELDS.forEach((name, unit) => {
    resolved[name] = units.styles[unit];
    resolved[`${name}Display`] = units.showsZero[unit] ? "always" : "auto";
  });
  if (units.fractionalDigits !== undefined) resolved.fractionalDigits = units.fractionalDigits;
  return resolved;
};

/**
 * Makes an `Intl.DurationFormat` constructor for some locales. It needs no other part of `Intl`.
 * @example
 * const DurationFormat = createDurationFormat([en, de]);
 * new DurationFormat("de", { style: "long" }).format({ hours: 2 }); // "2 Stunden"
 */
export const createDurationFormat = (
  locales: readonly Locale[],
  options: CreateOptions = {},
): DurationFormatConstructor => {
  checkObject("options", options);
  const negotiator = createNegotiator(locales, options.defaultLocale);
  const readDuration = createDurationReader();
  const remember = createMemory<Slots>();
  const slots = createSlotStore<Slots>();

  // Default values keep optional parameters out of each function's `length`.
  class DurationFormat {
    constructor(requested: unknown = [], formatOptions: unknown = Object.create(null)) {
      const requests = negotiator.readRequests(requested);
      const checked = checkObject("options", formatOptions);
      const locale = negotiator.resolveLocale(requests, checked);
      const units = readUnitOptions(checked);
      const key = `${locale.tag} ${locale.symbols.system} ${units.key}`;
      slots.set(
        this,
        remember(key, () => ({ locale, units, partition: createPartition(locale, units) })),
      );
    }

    static supportedLocalesOf(requested: unknown, matchOptions: unknown = Object.create(null)): string[] {
      const requests = negotiator.readRequests(requested);
      return negotiator.supported(
        requests,
        checkObject("options", matchOptions === null ? null : Object(matchOptions)),
      );
    }

    resolvedOptions(): Options {
      return describe(slots.get(this));
    }

    format(duration: unknown): string {
      return slots.get(this).partition(readDuration(duration));
    }

    formatToParts(duration: unknown): DurationPart[] {
      return collectParts((parts) => slots.get(this).partition(readDuration(duration), parts));
    }
  }

  // A minifier renames the class.
  defineBuiltIn(DurationFormat, "name", "DurationFormat", false);
  defineTag(DurationFormat.prototype, "Intl.DurationFormat");
  return DurationFormat as unknown as DurationFormatConstructor;
};
