import type { RelativeLocale } from "cldr-duration";

export const STYLES = ["long", "short", "narrow", "compact", "digital"] as const;

export type Style = (typeof STYLES)[number];

export interface Part {
  readonly value: string;
  readonly unit?: string | undefined;
}

/** One text in a locale's row. */
export interface Cell {
  readonly label: string;
  readonly parts: readonly Part[];
}

export type PartsIn = (locale: RelativeLocale, style: Style) => Part[];

/** A cell for each style. */
export const cellsByStyle =
  (styles: readonly Style[], parts: PartsIn): View["cells"] =>
  (locale) =>
    styles.map((style) => ({ label: style, parts: parts(locale, style) }));

/** What the page prints: an amount, a date, a ready screen, or the durations in a text. */
export interface View {
  /** Those that the code can be shown in. */
  readonly styles: readonly Style[];
  cells(locale: RelativeLocale): Cell[];
  /** A program that prints the same text. */
  code(locale: RelativeLocale, style: Style): string;
}

export const textOf = (parts: readonly Part[]): string => parts.map(({ value }) => value).join("");
