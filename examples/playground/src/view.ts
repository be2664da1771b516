import type { RelativeLocale } from "cldr-duration";

export const STYLES = ["long", "short", "narrow", "digital"] as const;

export type Style = (typeof STYLES)[number];

export interface Part {
  readonly value: string;
  readonly unit?: string | undefined;
}

/** What the page prints: an amount, or a date. */
export interface View {
  readonly styles: readonly Style[];
  parts(locale: RelativeLocale, style: Style): Part[];
  /** A program that prints the same text. */
  code(locale: RelativeLocale, style: Style): string;
}

export const textOf = (parts: readonly Part[]): string => parts.map(({ value }) => value).join("");

/** A value as it is written in code. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([name, item]) => `${name}: ${literal(item)}`)
    .join(", ")} }`;
}

/** A call with its imports, and its result as a comment. */
export function program(
  names: readonly string[],
  localeImport: string,
  call: string,
  result: Part[],
): string {
  return `import { ${names.join(", ")} } from "cldr-duration";\n${localeImport}\n\n${call};\n// "${textOf(result)}"`;
}
