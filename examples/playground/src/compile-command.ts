// The `compile` command for some settings, or why there is none.

import type { Locale } from "cldr-duration";
import { flagsOf, optionOf } from "../../../src/cli/flags.js";
import { compile } from "../../../src/embed/compile/compile.js";
import { shellWord } from "../../../src/embed/shell-word.js";
import { Problem } from "./messages.js";
import { type Setting, valuesOf } from "./options.js";
import type { Style } from "./view.js";

export interface CompileCommand {
  readonly command: string;
  /** What the command writes. */
  readonly script: string;
}

const COMPILED_OPTIONS = flagsOf("compiled duration").map(optionOf);

/** Why `compile` refuses some values of an option that it has. */
const LIMITS: Partial<Record<Setting["name"], string>> = {
  precision: "It takes only up to 3 digits after the seconds of a digital clock.",
  units: "Its units go from weeks to milliseconds.",
  clock: "Its clock has no days.",
  zeros: "It prints no leading zeros.",
  list: "In one of these languages, the word for “and” depends on the word after it.",
};

function flagOf({ name, value, label }: Setting): string {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
  return `--${flag} ${shellWord(name === "precision" ? label : String(value))}`;
}

function tryCompile(
  locales: readonly Locale[],
  style: Style,
  settings: readonly Setting[],
): CompileCommand | undefined {
  if (!settings.every(({ name }) => COMPILED_OPTIONS.includes(name))) return undefined;
  const command = [
    `cldr-duration compile --languages ${shellWord(locales.map(({ tag }) => tag).join())}`,
    ...(style === "long" ? [] : [`--style ${style}`]),
    ...settings.map(flagOf),
  ].join(" ");
  const format = { name: "humanize", locales, options: { ...valuesOf(settings), style } };
  try {
    return { command, script: compile([format], { by: "tag" }, { format: "script", command }).code };
  } catch {
    return undefined;
  }
}

/** Adds the settings one by one, and names each that `compile` then refuses. */
function explainRefusal(locales: readonly Locale[], style: Style, settings: readonly Setting[]): string {
  if (!tryCompile(locales, style, [])) return "compile cannot print one of these languages in this style.";
  const taken: Setting[] = [];
  const sentences: string[] = [];
  // Whether a precision is taken depends on the other options, so it comes last.
  const isLast = ({ name }: Setting) => Number(name === "precision");
  for (const setting of settings.toSorted((a, b) => isLast(a) - isLast(b))) {
    const { name, label } = setting;
    if (tryCompile(locales, style, [...taken, setting])) taken.push(setting);
    else sentences.push(`compile cannot take the option ${name} as “${label}”.`, LIMITS[name] ?? "");
  }
  return sentences.filter(Boolean).join(" ");
}

/** Throws a `Problem` that names what `compile` cannot take. */
export function compileCommand(
  locales: readonly Locale[],
  style: Style,
  settings: readonly Setting[],
): CompileCommand {
  // A compiled function always prints a minus sign, so that choice needs no flag.
  const needed = settings.filter(({ name, value }) => name !== "negative" || value !== "minus");
  const compiled = tryCompile(locales, style, needed);
  if (!compiled) throw new Problem(explainRefusal(locales, style, needed));
  return compiled;
}
