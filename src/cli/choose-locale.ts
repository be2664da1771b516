import { oneOf } from "../check/options.js";
import { numberingSystemOf, symbolsIn } from "../intl/numbering-systems.js";
import { findTag, requireMatch } from "../load/find-tag.js";
import { languageOf } from "../locale/language.js";
import { dataOf, type Locale } from "../locale/locale.js";
import type { RelativeLocale } from "../locale/relative.js";
import type { Spelled } from "../parse/spelled.js";
import { splitList } from "./arguments.js";
import type { Flags } from "./flags.js";

/** POSIX's order: the first variable that is set decides. C, POSIX and the unknown give English. */
function environmentTag(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const tag = LC_ALL || LC_MESSAGES || LANG || "";
  return findTag(tag) ? tag : "en";
}

/** By the package's name, since a checkout and a package keep these modules in different places. */
const importOwn = (path: string) => import(`cldr-duration/${path}`);

async function inCase(locale: RelativeLocale, name: string): Promise<RelativeLocale> {
  if (name === "nominative") return locale;
  const { tag } = locale;
  const cases: Record<string, Locale> = await importOwn(`cases/${tag}`).catch(() => {
    throw new RangeError(`CLDR has no grammatical cases for ${tag}; leave --case out`);
  });
  const { data } = cases[oneOf("--case", name, [...Object.keys(cases), "nominative"])] as Locale;
  return { ...locale, data };
}

/** Makes the digits that a tag's `-u-nu-` names the usual ones. As in Intl, an unknown name is ignored. */
function withDigits(locale: RelativeLocale, extensions: string): RelativeLocale {
  const data = dataOf(locale);
  const symbols = symbolsIn(data, numberingSystemOf(extensions));
  return symbols ? { ...locale, data: { ...data, numbers: [symbols, ...data.numbers] } } : locale;
}

/** The best locale for a list of tags, in a grammatical case if one is named. */
export async function resolveLocale(
  tags: readonly string[],
  grammaticalCase?: string,
): Promise<RelativeLocale> {
  const { choice, request } = requireMatch(tags);
  const locale: RelativeLocale = (await importOwn(`locale/${choice.tag}`)).relative;
  return withDigits(
    grammaticalCase === undefined ? locale : await inCase(locale, grammaticalCase),
    request.rest,
  );
}

/** The tags that `--locale` or the environment asks for. */
export function requestedTags(flags: Flags): string[] {
  return flags.locale === undefined ? [environmentTag()] : splitList(flags.locale);
}

/** The locale that `--locale` and `--case` ask for. */
export function chooseLocale(flags: Flags): Promise<RelativeLocale> {
  return resolveLocale(requestedTags(flags), flags.case);
}

/** The numbers in words of a locale's language, if it has a module of them. */
export function spelledOf({ tag }: Locale): Promise<Spelled | undefined> {
  return importOwn(`spelled/${languageOf(tag)}`).then(
    (module) => module.default,
    (error) => (error.code === "ERR_MODULE_NOT_FOUND" ? undefined : Promise.reject(error)),
  );
}
