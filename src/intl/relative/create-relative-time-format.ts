// https://tc39.es/ecma402/#relativetimeformat-objects

import { WIDTHS } from "../../locale/locale.js";
import { type RelativeLocale, relativeDataOf } from "../../locale/relative.js";
import type { RelativePart } from "../../print/relative-parts.js";
import { nameConstructor } from "../built-in.js";
import { coerceOptions, getOption, type Options } from "../get-option.js";
import { allowAddingLocales, installOnIntl } from "../install.js";
import { createSlotStore } from "../internal-slots.js";
import { createNegotiator } from "../negotiate.js";
import type { CreateOptions, InstallOptions } from "../types.js";
import { partition, type RelativeTimeFormatSlots } from "./partition.js";
import type { RelativeTimeFormatConstructor } from "./types.js";

const NAME = "RelativeTimeFormat";

/**
 * Makes an `Intl.RelativeTimeFormat` constructor for some locales. It needs no other part of `Intl`.
 * @example
 * const RelativeTimeFormat = createRelativeTimeFormat([en, de]);
 * new RelativeTimeFormat("de").format(-2, "day"); // "vor 2 Tagen"
 */
export const createRelativeTimeFormat = (
  locales: readonly RelativeLocale[],
  options: CreateOptions = {},
): RelativeTimeFormatConstructor => {
  let negotiator = createNegotiator(locales, options);
  locales.forEach(relativeDataOf);
  const slots = createSlotStore<RelativeTimeFormatSlots>(NAME);

  // Default values keep optional parameters out of each function's `length`.
  class RelativeTimeFormat {
    constructor(requested: unknown = [], formatOptions: unknown = Object.create(null)) {
      const requests = negotiator.readRequests(requested);
      const checked = coerceOptions(formatOptions);
      const { tag, data, symbols, locale } = negotiator.resolveLocale(requests, checked);
      const style = getOption(checked, "style", WIDTHS) || "long";
      const numeric = getOption(checked, "numeric", ["always", "auto"] as const) || "always";
      slots.set(this, { tag, data, symbols, wording: relativeDataOf(locale)[style], style, numeric });
    }

    static supportedLocalesOf(requested: unknown, matchOptions: unknown = Object.create(null)): string[] {
      return negotiator.supportedLocalesOf(requested, matchOptions);
    }

    resolvedOptions(): Options {
      const { tag, style, numeric, symbols } = slots.get(this);
      return { locale: tag, style, numeric, numberingSystem: symbols.system };
    }

    format(value: unknown, unit: unknown): string {
      return partition(slots.get(this), value, unit);
    }

    formatToParts(value: unknown, unit: unknown): RelativePart[] {
      const parts: RelativePart[] = [];
      partition(slots.get(this), value, unit, parts);
      return parts;
    }
  }

  nameConstructor(RelativeTimeFormat, NAME);
  allowAddingLocales(RelativeTimeFormat, (more) => {
    negotiator = negotiator.withLocales(more);
  });
  return RelativeTimeFormat as unknown as RelativeTimeFormatConstructor;
};

/**
 * Defines `Intl.RelativeTimeFormat`, and `Intl` where the engine has none.
 * One that is already there stays, unless `force` is set. If it is ours, it gains these locales.
 * @returns The constructor that `Intl.RelativeTimeFormat` now is.
 * @example
 * installRelativeTimeFormat([en, de]);
 * new Intl.RelativeTimeFormat("en", { numeric: "auto" }).format(-1, "day"); // "yesterday"
 */
export const installRelativeTimeFormat = (
  locales: readonly RelativeLocale[],
  options: InstallOptions = {},
): RelativeTimeFormatConstructor =>
  installOnIntl(NAME, createRelativeTimeFormat(locales, options), locales, options);
