import { readFileSync } from "node:fs";
import { resolveLocale } from "./choose-locale.js";

/** The build's ES5 copy of the main and intl entries, as the variable `api`, after its licence. */
const RUNTIME = new URL("../../es5/runtime.js", import.meta.url);

/**
 * Writes values as ES5 expressions. The functions in a locale are ES5 already and close over
 * nothing, and a piece that locales share is declared once.
 */
function serialize(root: object): string {
  const uses = new Map<unknown, number>();
  const count = (value: unknown): void => {
    if (Object(value) !== value) return;
    uses.set(value, (uses.get(value) ?? 0) + 1);
    if (uses.get(value) === 1) Object.values(value as object).forEach(count);
  };
  count(root);

  const names = new Map<unknown, string>();
  let declarations = "";
  const literal = (value: unknown): string => {
    if (typeof value === "function") return String(value);
    if (Array.isArray(value)) return `[${value.map(expression).join(",")}]`;
    if (typeof value !== "object" || !value) return JSON.stringify(value);
    const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${expression(item)}`);
    return `{${entries.join(",")}}`;
  };
  const expression = (value: unknown): string => {
    if ((uses.get(value) ?? 0) < 2) return literal(value);
    if (!names.has(value)) {
      const text = literal(value);
      names.set(value, `shared${names.size}`);
      declarations += `var ${names.get(value)}=${text};\n`;
    }
    return names.get(value) as string;
  };
  const result = expression(root);
  return `${declarations}return ${result};`;
}

/** Hosts differ in the encoding that they read scripts in, and all agree on ASCII. */
function escapeNonAscii(script: string): string {
  return script.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** One ES5 script that defines the global `CldrDuration`, with these locales under their tags. */
export async function createBundle(tags: readonly string[]): Promise<string> {
  const locales = await Promise.all(tags.map((tag) => resolveLocale([tag])));
  const byTag = Object.fromEntries(locales.map((locale) => [locale.tag, locale]));
  return escapeNonAscii(`(function (globalThis) {
${readFileSync(RUNTIME, "utf8")}
api.locales = (function () {
${serialize(byTag)}
})();
globalThis.CldrDuration = api;
})(typeof globalThis === "object" ? globalThis : this);
`);
}
