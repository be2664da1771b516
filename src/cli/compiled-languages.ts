// The languages that `compile` writes, each with any wording of the app's own.

import { rejectValue } from "../check/errors.js";
import { customizeLocale, type LocaleWording } from "../customize/customize-locale.js";
import type { RelativeLocale } from "../locale/relative.js";
import { type Flags, splitList } from "./arguments.js";
import { requestedTags, resolveLocale } from "./choose-locale.js";
import { isJsonObject, readJsonObject } from "./json-file.js";

/** The characters of tags as devices write them. */
export const TAG = /^[\w.@+#-]+$/;

export interface Language {
  /** What was asked for, in order of preference. */
  readonly requested: readonly string[];
  readonly tag: string;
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

async function addWording(languages: Map<string, Language>, path: string): Promise<void> {
  for (const [key, wording] of Object.entries(readJsonObject(path, "with a key for each language's tag"))) {
    const language =
      languages.get(key) ?? [...languages.values()].find(({ requested }) => `${requested}` === key);
    if (!language)
      rejectValue(
        `${path}: A key`,
        `a language that is being compiled (${[...languages.keys()].join(", ")})`,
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
    languages.set(language.tag, worded);
  }
}

export async function readLanguages(flags: Flags): Promise<Language[]> {
  const languages = new Map<string, Language>();
  for (const requested of readRequests(flags)) {
    const { tag } = await resolveLocale(requested);
    languages.set(tag, { requested, tag });
  }
  if (flags.wording !== undefined) await addWording(languages, flags.wording);
  return [...languages.values()];
}
