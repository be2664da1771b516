// https://tc39.es/ecma402/#sec-canonicalizelocalelist

import { type Cache, cacheNewest, findCached } from "../cache/recent.js";
import { isObject, reject, rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { isTagged } from "../check/objects.js";
import { type Aliases, joinSubtags, parseTag, type Subtags } from "../match/tag.js";

const hasDuplicates = (items: readonly string[]): boolean =>
  items.some((item, index) => item === items[index + 1]);

/** Sorts by the first `keyLength` characters, keeping the first item of each key. */
const sortedByKey = (items: readonly string[], keyLength: number): string[] => {
  const byKey: Record<string, string> = {};
  items.forEach((item) => {
    byKey[item.slice(0, keyLength)] ||= item;
  });
  return Object.keys(byKey)
    .sort()
    .map((key) => byKey[key] as string);
};

/** A language identifier with nothing after it and no variant twice. */
const parseLanguageId = (text: string, aliases?: Aliases): Subtags | undefined => {
  const subtags = parseTag(text, aliases);
  return subtags && !subtags.rest && !hasDuplicates(subtags.variants) ? subtags : undefined;
};

const canonicalUnicodeExtension = (extension: string): string | undefined => {
  const keywords = extension.split(/-(?=\w\w\b)/);
  const attributes = (keywords.shift() as string).split("-").slice(1);
  if (keywords.some((keyword) => /^.\d/.test(keyword))) return undefined;
  const values = sortedByKey(keywords, 2).map((keyword) => keyword.replace(/^(..)-true$/, "$1"));
  return ["u"].concat(sortedByKey(attributes, 8), values).join("-");
};

const canonicalTransformExtension = (extension: string): string | undefined => {
  const fields = extension.split(/-(?=[a-z]\d\b)/);
  const source = (fields.shift() as string).slice(2);
  const language = parseLanguageId(source);
  if ((source && !language) || fields.some((field) => !/^..(-\w{3,8})+$/.test(field))) return undefined;
  return [language ? `t-${joinSubtags(language).toLowerCase()}` : "t"].concat(fields.sort()).join("-");
};

const canonicalExtension = (extension: string): string | undefined => {
  if (!/^\w(-\w{2,8})+$/.test(extension)) return undefined;
  if (extension[0] === "u") return canonicalUnicodeExtension(extension);
  return extension[0] === "t" ? canonicalTransformExtension(extension) : extension;
};

const parseRequest = (tag: string, aliases: Aliases): Subtags | undefined => {
  if (/[^a-z\d-]/i.test(tag)) return undefined;
  const lower = tag.toLowerCase();
  const privateUse = /-x-.*/.exec(lower)?.[0] || "";
  const sections = lower.slice(0, lower.length - privateUse.length).split(/-(?=\w-)/);
  const subtags = parseLanguageId(sections.shift() as string, aliases);
  const extensions = sections.sort().map(canonicalExtension);
  const wellFormed =
    subtags &&
    extensions.indexOf(undefined) < 0 &&
    !hasDuplicates(sections.map((section) => section.charAt(0))) &&
    /^(-x(-\w{1,8})+)?$/.test(privateUse);
  if (!wellFormed) return undefined;
  const { language, script, region, variants } = subtags;
  const rest = extensions.map((extension) => `-${extension}`).join("") + privateUse;
  return { language, script, region, variants, rest };
};

/** The canonical text of a request. */
export const tagOf = (request: Subtags): string => joinSubtags(request) + request.rest;

/** Makes the reader of a `locales` argument. Its requests are canonical, with the extensions in `rest`. */
export const createRequestReader = (aliases: Aliases): ((locales: unknown) => Subtags[]) => {
  const recent: Cache<Subtags> = [];

  function readTag(item: unknown): Subtags {
    const tag = checkText("A locale", isObject(item) ? String(item) : item);
    return (
      findCached(recent, [tag]) ||
      cacheNewest(recent, {
        key: [tag],
        item: parseRequest(tag, aliases) || rejectValue("A locale", "a BCP 47 tag such as pt-BR", tag),
      }).item
    );
  }

  return (locales) => {
    if (locales === null) reject("locales", "a tag or a list of tags", locales);
    if (typeof locales === "string" || (!Array.isArray(locales) && isTagged(locales, "Intl.Locale"))) {
      return [readTag(locales)];
    }
    const list: ArrayLike<unknown> = Object(locales);
    const length = Math.floor(list.length);
    const requests: Subtags[] = [];
    for (let index = 0; index < length; index++) if (index in list) requests.push(readTag(list[index]));
    return requests;
  };
};
