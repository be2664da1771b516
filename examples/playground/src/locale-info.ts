import { humanize, type Locale } from "cldr-duration";

/** The browser's own names for languages, where it has them. The durations never use Intl. */
const names =
  globalThis.Intl?.DisplayNames && new Intl.DisplayNames("en", { type: "language", fallback: "none" });

export function nameOf(tag: string): string {
  return (tag === "und" ? "Root" : names?.of(tag)) ?? "";
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The attributes that set a locale's text in the right font and direction, even a bare clock. */
export function textAttributes(locale: Locale): { lang: string; dir: string } {
  return { lang: locale.tag, dir: RIGHT_TO_LEFT.test(humanize("PT5H", locale)) ? "rtl" : "ltr" };
}
