import type { Locale } from "../../locale/locale.js";
import { escapeNonAscii, type ScriptFormat } from "../output.js";
import { type CompileOptions, type Job, planOf } from "./job.js";
import { specialize, type Template } from "./specialize.js";
import { LANGUAGE_NEEDS, type LanguageNeeds, type Needs, type Plan } from "./tables.js";

/** How the function is wrapped. */
export interface Wrapping {
  readonly format: ScriptFormat;
  readonly name: string;
  /** The command that made it, on one line. Every word of it must have been checked. */
  readonly command: string;
}

/** Where a function finds its tables. Each kind is named as the template's function that serves it. */
export type Storage =
  | { readonly kind: "inOneLanguage" | "inLanguage" }
  /** `digest` gives a short text that stands for a longer one, and for the release. */
  | { readonly kind: "withTable"; readonly digest: (text: string) => string };

export interface Compiled {
  /** ES5 source in ASCII that defines one function. */
  readonly code: string;
  /** By tag: each table that is left out of the function, as JSON in ASCII. */
  readonly files: Readonly<Record<string, string>>;
}

/** The keys that only some languages have. */
const OPTIONAL_KEYS = ["digits", "beforeWord", "afterList"];

const printTable = (table: object): string =>
  `{${Object.entries(table).map(([key, value]) => `${key}:${JSON.stringify(value)}`)}}`;

/** Writes a function that prints as `Humanizer` or `RelativeFormatter` does with a job's options. */
export function compileJob(
  template: Template,
  job: Job,
  storage: Storage,
  { format, name, command }: Wrapping,
): Compiled {
  const languages = new Map(job.locales.map((locale) => [locale.tag, planOf(job, locale)]));
  const all = [...languages.values()];
  const { optionNeeds, constants } = all[0] as Plan;
  // A function that takes tables must be ready for any language.
  const isNeeded = (need: keyof LanguageNeeds) =>
    storage.kind === "withTable" || all.some(({ languageNeeds }) => languageNeeds[need]);
  const needs = {
    ...optionNeeds,
    ...Object.fromEntries(LANGUAGE_NEEDS.map((need) => [need, isNeeded(need)])),
    cache: storage.kind === "inOneLanguage",
  } as Needs;
  const write = (more: Record<string, string>): string =>
    specialize(template, storage.kind, needs, {
      ...Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)])),
      ...more,
    });

  const logic = write({});
  const isRead = ([key, value]: [string, unknown]) =>
    value !== undefined && new RegExp(`table\\.${key}\\b`).test(logic);
  const tables = [...languages].map(([tag, { table }]) => ({
    tag,
    table: Object.fromEntries(Object.entries(table).filter(isRead)),
  }));
  const first = tables[0] as (typeof tables)[number];

  // The logic has every option in it, but for those that choose the wording.
  const { style = "long", list = "unit", padClock = false, numberingSystem } = job.options as CompileOptions;
  const wording = JSON.stringify([style, list, padClock, numberingSystem, !!job.plain]);
  const stamp = storage.kind === "withTable" ? storage.digest(logic + wording) : "";

  const body = write({
    TABLE: printTable(first.table),
    CACHE: JSON.stringify(constants.SIZES?.map(() => [])),
    TABLES: `{\n${tables.map(({ tag, table }) => `  ${JSON.stringify(tag)}: ${printTable(table)}`).join(",\n")}\n}`,
    FIRST_LANGUAGE: JSON.stringify(first.tag),
    STAMP: JSON.stringify(stamp),
    TABLE_KEYS: JSON.stringify(Object.keys(first.table).filter((key) => !OPTIONAL_KEYS.includes(key))),
  });
  const code = `// Made by: ${command}
// Licences: MIT (cldr-duration); Unicode-3.0 (data of Unicode CLDR, (c) Unicode, Inc.).
var ${name} = (function () {
${body.replace(/^(?=.)/gm, "  ")}
})();
${format === "esm" ? `export default ${name};\n` : ""}`;
  const files = tables.map(({ tag, table }) => [
    tag,
    `${escapeNonAscii(JSON.stringify({ stamp, ...table }))}\n`,
  ]);
  return { code: escapeNonAscii(code), files: stamp ? Object.fromEntries(files) : {} };
}

/** The source of a function for durations in one locale. */
export function compile(
  template: Template,
  locale: Locale,
  options: CompileOptions,
  wrapping: Wrapping,
): string {
  return compileJob(template, { locales: [locale], options }, { kind: "inOneLanguage" }, wrapping).code;
}
