// https://tc39.es/ecma402/#durationformat-objects

import { cacheAt } from "../cache/cache-at.js";
import { type Cache, cacheNewest, findCached } from "../cache/recent.js";
import { checkObject } from "../check/objects.js";
import type { Locale } from "../locale/locale.js";
import { type DurationPart, printParts } from "../print/duration-parts.js";
import { printDuration } from "../print/print.js";
import { FIELDS, UNITS } from "../units/unit.js";
import { hasUnit } from "../units/unit-set.js";
import { nameConstructor } from "./built-in.js";
import { createDurationReader } from "./duration-record.js";
import type { Options } from "./get-option.js";
import { allowAddingLocales } from "./install.js";
import { createSlotStore } from "./internal-slots.js";
import { createNegotiator } from "./negotiate.js";
import { createSlots, type DurationFormatSlots, roundRecord } from "./partition.js";
import type { CreateOptions, DurationFormatConstructor } from "./types.js";
import { readUnitOptions } from "./unit-options.js";

const describe = ({ locale, printer, options: units }: DurationFormatSlots): Options => {
  const resolved: Options = { locale, numberingSystem: printer.wording.symbols.system, style: units.style };
  UNITS.forEach((unit) => {
    resolved[FIELDS[unit]] = units.styles[unit];
    resolved[`${FIELDS[unit]}Display`] = hasUnit(units.showsZero, unit) ? "always" : "auto";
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
  let negotiator = createNegotiator(locales, options);
  const readDuration = createDurationReader();
  // Apps construct the same formatter on every render, and its printer caches texts.
  let recentByTag: Record<string, Cache<DurationFormatSlots> | undefined> = {};
  const slots = createSlotStore<DurationFormatSlots>("DurationFormat");

  // Default values keep optional parameters out of each function's `length`.
  class DurationFormat {
    constructor(requested: unknown = [], formatOptions: unknown = Object.create(null)) {
      const requests = negotiator.readRequests(requested);
      const checked = checkObject("options", formatOptions);
      const locale = negotiator.resolveLocale(requests, checked);
      const units = readUnitOptions(checked);
      const recent = recentByTag[locale.tag] || cacheAt(recentByTag, locale.tag, []);
      const key = [locale.symbols.system, units.key];
      slots.set(
        this,
        findCached(recent, key) || cacheNewest(recent, { key, item: createSlots(locale, units) }).item,
      );
    }

    static supportedLocalesOf(requested: unknown, matchOptions: unknown = Object.create(null)): string[] {
      return negotiator.supportedLocalesOf(requested, matchOptions);
    }

    resolvedOptions(): Options {
      return describe(slots.get(this));
    }

    format(duration: unknown): string {
      const { printer, options: units } = slots.get(this);
      return printDuration(printer, roundRecord(readDuration(duration), units));
    }

    formatToParts(duration: unknown): DurationPart[] {
      const { printer, options: units } = slots.get(this);
      return printParts(printer, roundRecord(readDuration(duration), units));
    }
  }

  nameConstructor(DurationFormat, "DurationFormat");
  allowAddingLocales(DurationFormat, (more) => {
    negotiator = negotiator.withLocales(more);
    // A tag that another locale stood in for may now have its own.
    recentByTag = {};
  });
  return DurationFormat as unknown as DurationFormatConstructor;
};
