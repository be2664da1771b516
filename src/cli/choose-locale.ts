import { existsSync } from "node:fs";
import { oneOf } from "../check/options.js";
import type { Locale } from "../locale/locale.js";
import { findTag } from "../locales/find-tag.js";
import { loadLocale } from "../locales/index.js";
import { type Flags, splitList } from "./arguments.js";

/** POSIX's order: the first variable that is set decides. C, POSIX and the unknown give English. */
export function environmentTag(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return findTag(LC_ALL || LC_MESSAGES || LANG || "") ?? "en";
}

async function inCase({ tag }: Locale, name: string): Promise<Locale> {
  const url = new URL(`../../../cases/${tag}.js`, import.meta.url);
  if (!existsSync(url)) throw new RangeError(`CLDR has no grammatical cases for ${tag}; leave --case out`);
  const cases: Record<string, Locale> = await import(url.href);
  return cases[oneOf("--case", name, Object.keys(cases))] as Locale;
}

/** The locale that `--locale` and `--case` ask for. */
export async function chooseLocale(flags: Flags): Promise<Locale> {
  const locale = await loadLocale(flags.locale === undefined ? environmentTag() : splitList(flags.locale));
  return flags.case === undefined ? locale : inCase(locale, flags.case);
}
