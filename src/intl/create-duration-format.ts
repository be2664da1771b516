// https://tc39.es/ecma402/#durationformat-objects

import { type Cache, recall, remember } from "../cache/cache.js";
import { checkObject } from "../check/objects.js";
import { type DurationPart, print, printParts } from "../duration/print.js";
import type { Locale } from "../locale/locale.js";
import { FIELDS } from "../locale/units.js";
import { nameConstructor } from "./built-in.js";
import { createDurationReader } from "./duration-record.js";
import type { Options } from "./get-option.js";
import { createSlotStore } from "./internal-slots.js";
import { createNegotiator } from "./negotiate.js";
import { createSettings, layOutRecord, roundRecord, type Settings } from "./partition.js";
import type { CreateOptions, DurationFormatConstructor } from "./types.js";
import { readUnitOptions } from "./unit-options.js";

const describe = ({ locale, symbols, options: units }: Settings): Options => {
  const resolved: Options = { locale, numberingSystem: symbols.system, style: units.style };
  FIELDS.forEach((name, unit) => {
    resolved[name] = units.styles[unit];
    resolved[`${name}Display`] = (units.showsZero >> unit) & 1 ? "always" : "auto";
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
  const negotiator = createNegotiator(locales, options);
  const readDuration = createDurationReader();
  // Apps construct the same formatter on every render, and its printer keeps texts.
  const recent: Cache<Settings> = [];
  const slots = createSlotStore<Settings>("DurationFormat");

  // Default values keep optional parameters out of each function's `length`.
  class DurationFormat {
    constructor(requested: unknown = [], formatOptions: unknown = Object.create(null)) {
      const requests = negotiator.readRequests(requested);
      const checked = checkObject("options", formatOptions);
      const locale = negotiator.resolveLocale(requests, checked);
      const units = readUnitOptions(checked);
      const key = [locale.tag, locale.symbols.system, units.key];
      slots.set(this, recall(recent, key) || remember(recent, key, createSettings(locale, units)));
    }

    static supportedLocalesOf(requested: unknown, matchOptions: unknown = Object.create(null)): string[] {
      return negotiator.supportedLocalesOf(requested, matchOptions);
    }

    resolvedOptions(): Options {
      return describe(slots.get(this));
    }

    format(duration: unknown): string {
      const settings = slots.get(this);
      return print(roundRecord(readDuration(duration), settings.options), settings, layOutRecord);
    }

    formatToParts(duration: unknown): DurationPart[] {
      const settings = slots.get(this);
      return printParts(roundRecord(readDuration(duration), settings.options), settings, layOutRecord);
    }
  }

  nameConstructor(DurationFormat, "DurationFormat");
  return DurationFormat as unknown as DurationFormatConstructor;
};
