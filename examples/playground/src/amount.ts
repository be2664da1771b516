import {
  type DurationFields,
  DurationFormatter,
  type DurationPart,
  Humanizer,
  type HumanizerOptions,
  type Locale,
} from "cldr-duration";

/** Fields are printed as given; a number or ISO duration stays text, and is balanced. */
export type TypedAmount = DurationFields | string;

export const isFieldList = (text: string): boolean => text.includes("=");

export function readAmount(text: string): TypedAmount {
  if (!isFieldList(text)) return text.trim();
  const words = text.split(/[\s,]+/).filter(Boolean);
  return Object.fromEntries(
    words.map((word) => {
      const [, name, value] = /^([^=]+)=(-?\d+(?:\.\d+)?)$/.exec(word) ?? [];
      if (!name) throw new RangeError(`Each field must be written as in hours=8; got "${word.slice(0, 60)}"`);
      return [name, Number(value)];
    }),
  );
}

export function toParts(amount: TypedAmount, locale: Locale, options: HumanizerOptions): DurationPart[] {
  return typeof amount === "string"
    ? new Humanizer(locale, options).formatToParts(amount)
    : new DurationFormatter(locale, options).formatToParts(amount);
}
