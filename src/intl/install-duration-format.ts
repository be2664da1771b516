import type { Locale } from "../locale/locale.js";
import { createDurationFormat } from "./create-duration-format.js";
import { installOnIntl } from "./install.js";
import type { DurationFormatConstructor, InstallOptions } from "./types.js";

/**
 * Defines `Intl.DurationFormat`, and `Intl` where the engine has none.
 * One that is already there stays, unless `force` is set. If it is ours, it gains these locales.
 * @returns The constructor that `Intl.DurationFormat` now is.
 * @example
 * installDurationFormat([en, de]);
 * new Intl.DurationFormat("en", { style: "digital" }).format({ minutes: 40, seconds: 7 }); // "0:40:07"
 */
export const installDurationFormat = (
  locales: readonly Locale[],
  options: InstallOptions = {},
): DurationFormatConstructor =>
  // It is made even where one is there, so that a mistake in the arguments shows on every engine.
  installOnIntl("DurationFormat", createDurationFormat(locales, options), locales, options);
