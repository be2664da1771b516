import { rejectValue } from "../../check/errors.js";
import { type HumanizerOptions, readHumanizerSettings } from "../../humanize/settings.js";
import type { Locale } from "../../locale/locale.js";
import { FIELDS, MILLISECONDS, SECONDS, WEEKS } from "../../units/unit.js";
import { unitsIn } from "../../units/unit-set.js";
import { escapeNonAscii, type ScriptFormat } from "../output.js";
import { readTables } from "./read-tables.js";
import { specialize, type Template } from "./specialize.js";

/** The options that a compiled function can have. */
export const COMPILED_OPTIONS = [
  "style",
  "units",
  "maxUnits",
  "inputUnit",
  "roundingMode",
  "list",
  "clock",
  "padClock",
  "numberingSystem",
] as const;

export type CompileOptions = Pick<HumanizerOptions, (typeof COMPILED_OPTIONS)[number]>;

/** How the function is wrapped. */
export interface Wrapping {
  readonly format: ScriptFormat;
  readonly name: string;
  /** The command that made it, on one line. */
  readonly command: string;
}

const ADVICE = "cldr-duration bundle has no such limit";

/** ES5 source that defines one function, which prints numbers as a `Humanizer` with these options does. */
export function compile(
  template: Template,
  locale: Locale,
  options: CompileOptions,
  { format, name, command }: Wrapping,
): string {
  const settings = readHumanizerSettings(locale, options);
  const { inputUnit } = settings.amount;
  if (inputUnit !== SECONDS && inputUnit !== MILLISECONDS)
    rejectValue("--input-unit", `seconds or milliseconds (${ADVICE})`, FIELDS[inputUnit]);
  const outside = unitsIn(settings.unitSettings.units).find((unit) => unit < WEEKS || unit > MILLISECONDS);
  if (outside !== undefined)
    rejectValue("--units", `from weeks to milliseconds (${ADVICE})`, FIELDS[outside]);

  const { needs, tables } = readTables(settings);
  return escapeNonAscii(`// Made by: ${command}
// Licences: MIT (cldr-duration); Unicode-3.0 (data of Unicode CLDR, (c) Unicode, Inc.).
var ${name} = (function () {
${specialize(template, needs, tables).replace(/^(?=.)/gm, "  ")}
})();
${format === "esm" ? `export default ${name};\n` : ""}`);
}
