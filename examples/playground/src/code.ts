// The pieces of the programs that the page shows.

import type { Locale } from "cldr-duration";

/** What would end a page's script, or a line in ES5 and in a comment. */
const UNSAFE = /<(?=[/!])|[\u2028\u2029]/g;

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A value as it is written in code. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value).replace(UNSAFE, escaped);
  return `{ ${Object.entries(value)
    .map(([name, item]) => `${name}: ${literal(item)}`)
    .join(", ")} }`;
}

/** A statement that prints an expression, with what it prints as a comment. */
export const printing = (expression: string, text: string): string =>
  `console.log(${expression});\n// ${literal(text)}`;

export const libraryImport = (names: readonly string[]): string =>
  `import { ${names.join(", ")} } from "cldr-duration";`;

export const localeImport = (binding: string, { tag }: Locale): string =>
  `import ${binding} from "cldr-duration/locale/${tag}";`;

/** The imports of the locale that prints and of the one that reads, and the name of the second. */
export function localeImports(locale: Locale, language: Locale): { imports: string[]; reader: string } {
  const own = localeImport("locale", locale);
  return language.tag === locale.tag
    ? { imports: [own], reader: "locale" }
    : { imports: [own, localeImport("inputLocale", language)], reader: "inputLocale" };
}

/** Imports, and then some paragraphs of code. Empty ones are left out. */
export const program = (imports: readonly string[], ...paragraphs: string[]): string =>
  [imports.join("\n"), ...paragraphs].filter(Boolean).join("\n\n");
