// The languages that `compile` writes, each with any wording of the app's own.

import { rejectValue } from "../check/errors.js";
import { customizeLocale, type LocaleWording } from "../customize/customize-locale.js";
import { dataOf } from "../locale/locale.js";
import type { RelativeLocale } from "../locale/relative.js";
import { splitList } from "./arguments.js";
import { requestedTags, resolveLocale } from "./choose-locale.js";
import type { Flags } from "./flags.js";
import { isJsonObject, readJsonObject } from "./json-file.js";

/** The characters of tags as devices write them. */
export const TAG = /^[\w.@+#-]+$/;

export interface Language {
  /** What was asked for, in order of preference. */
  readonly requested: readonly string[];
  readonly tag: string;
  /** What a call, a table's file and a key of the wording may call it: its tag, and how `--languages` spelled it. */
  readonly names: readonly string[];
  readonly wording?: LocaleWording | undefined;
}

function readTags(flag: string, text: string): string[] {
  const tags = splitList(text).filter(Boolean);
  const bad = tags.length ? tags.find((tag) => !TAG.test(tag)) : text;
  return bad === undefined ? tags : rejectValue(flag, "language tags such as en,pt-BR", bad);
}

function readRequests({ locale, languages }: Flags): string[][] {
  if (languages === undefined)
    return [locale === undefined ? requestedTags({}) : readTags("--locale", locale)];
  if (locale !== undefined) throw new TypeError("compile takes either --languages or --locale, not both");
  return readTags("--languages", languages).map((tag) => [tag]);
}

/** JSON has arrays where the library only looks for objects. This gives the keys that lead to one. */
function findArray(value: unknown): string[] | undefined {
  if (!isJsonObject(value)) return Array.isArray(value) ? [] : undefined;
  for (const [key, item] of Object.entries(value)) {
    const path = findArray(item);
    if (path) return [key, ...path];
  }
  return undefined;
}

export async function localeOf(
  { requested, wording }: Language,
  grammaticalCase?: string,
): Promise<RelativeLocale> {
  const locale = await resolveLocale(requested, grammaticalCase);
  return wording === undefined ? locale : customizeLocale(locale, wording);
}

async function addWording(languages: Language[], path: string): Promise<void> {
  for (const [key, wording] of Object.entries(readJsonObject(path, "with a key for each language's tag"))) {
    const index = languages.findIndex(
      ({ names, requested }) => names.includes(key) || `${requested}` === key,
    );
    const language = languages[index];
    if (!language)
      rejectValue(
        `${path}: A key`,
        `a language that is being compiled (${languages.map(({ names }) => names[0]).join(", ")})`,
        key,
      );
    const worded = { ...language, wording: wording as LocaleWording };
    try {
      if (language.wording) throw new TypeError(`Another key stands for ${language.tag} too`);
      await localeOf(worded);
      const array = findArray(wording);
      if (array) throw new TypeError(`${array.join(".") || "wording"} must not be an array`);
    } catch (error) {
      throw new TypeError(`${path}: ${key}: ${(error as Error).message}`);
    }
    languages[index] = worded;
  }
}

/** Gives each tag to its last language as the first name, unless `--languages` has spelled out that tag. */
function nameByTags(languages: readonly Language[]): Language[] {
  const spelled = languages.flatMap(({ names }) => names);
  return languages.map((language) => {
    const { tag, names } = language;
    const hasTag = spelled.includes(tag)
      ? names.includes(tag)
      : language === languages.findLast((other) => other.tag === tag);
    return { ...language, names: [...new Set(hasTag ? [tag, ...names] : names)] };
  });
}

export async function readLanguages(flags: Flags): Promise<Language[]> {
  // Spellings of one tag are one language, unless their `-u-nu-` asks for different digits.
  const distinct = new Map<string, Language>();
  for (const requested of readRequests(flags)) {
    const locale = await resolveLocale(requested);
    const key = JSON.stringify([locale.tag, dataOf(locale).numbers[0]]);
    const names = flags.languages === undefined ? [] : [...(distinct.get(key)?.names ?? []), ...requested];
    distinct.set(key, { requested, tag: locale.tag, names });
  }
  const languages = nameByTags([...distinct.values()]);
  if (flags.wording !== undefined) await addWording(languages, flags.wording);
  return languages;
}
