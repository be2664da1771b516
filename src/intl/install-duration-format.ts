import { readOption } from "../check/options.js";
import type { Locale } from "../locale/locale.js";
import { defineBuiltIn, defineTag } from "./built-in.js";
import { createDurationFormat } from "./create-duration-format.js";
import type { DurationFormatConstructor, InstallOptions } from "./types.js";

declare const self: object | undefined;
declare const global: object;

interface Host {
  Intl?: { DurationFormat?: DurationFormatConstructor };
}

/**
 * Defines `Intl.DurationFormat`, and `Intl` where the engine has none.
 * One that is already there stays, unless `force` is set.
 * @returns The constructor that `Intl.DurationFormat` now is.
 * @example
 * installDurationFormat([en, de]);
 * new Intl.DurationFormat("en", { style: "digital" }).format({ minutes: 40, seconds: 7 }); // "0:40:07"
 */
export const installDurationFormat = (
  locales: readonly Locale[],
  options: InstallOptions = {},
): DurationFormatConstructor => {
  // Made first, so that a mistake in the arguments shows on every engine.
  const created = createDurationFormat(locales, options);
  const force = readOption(options, "force", [false, true]);
  const host = (
    typeof globalThis === "object" ? globalThis : typeof self === "object" ? self : global
  ) as Host;
  const namespace = host.Intl || {};
  if (!host.Intl) {
    defineTag(namespace, "Intl");
    defineBuiltIn(host, "Intl", namespace, true);
  }
  if (namespace.DurationFormat && !force) return namespace.DurationFormat;
  defineBuiltIn(namespace, "DurationFormat", created, true);
  return created;
};
