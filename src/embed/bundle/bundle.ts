import type { Locale } from "../../locale/locale.js";
import { escapeNonAscii, type ScriptFormat } from "../output.js";
import { type Feature, trimLocale } from "./features.js";
import { serialize } from "./serialize.js";

/** The library in minified ES5, as the build cuts it up. */
export interface Runtime {
  readonly licences: string;
  /** Its variables in order, each as it stands in a `var`, with the features that lead to it. */
  readonly declarations: readonly { readonly code: string; readonly features: readonly string[] }[];
  /** By feature, then by exported name: the name that is declared. */
  readonly exports: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** The library's own names stay inside a function, where they cannot clash with those exported. */
const declareApi = (body: string) => `var api = (function () {
${body}
return api;
})();`;

/**
 * The `var` is for QML, which sees only those. The property is for hosts that run a script inside a function.
 * The `try` stands apart from the locales, since MuJS cannot jump past a function's first 65,535 instructions.
 */
const wrapScript = (body: string) => `var CldrDuration = (function (globalThis) {
${declareApi(body)}
try { globalThis.CldrDuration = api; } catch (readOnly) {}
return api;
})(typeof globalThis === "object" ? globalThis : this);
`;

const wrapModule = (body: string, names: readonly string[]) => `${declareApi(body)}
${names.map((name) => `export var ${name} = api.${name};\n`).join("")}`;

/** One self-contained file with some of the library's entries, and `locales` by their tags. */
export function createBundle(
  { licences, declarations, exports }: Runtime,
  locales: readonly Locale[],
  features: readonly Feature[],
  format: ScriptFormat,
): string {
  const byTag = Object.fromEntries(locales.map((locale) => [locale.tag, trimLocale(locale, features)]));

  const used = declarations.filter((declaration) =>
    features.some((name) => declaration.features.includes(name)),
  );
  const data = serialize(byTag);
  const members: Record<string, string> = Object.assign({}, ...features.map((name) => exports[name]), {
    locales: data.expression,
  });
  const body = `"use strict";
var ${used.map(({ code }) => code)};
${data.declarations}var api = {${Object.entries(members).map(([name, code]) => `${name}:${code}`)}};`;
  const script = format === "esm" ? wrapModule(body, Object.keys(members)) : wrapScript(body);
  return escapeNonAscii(`/*!\n${licences}*/\n${script}`);
}
