import { regionAliases } from "../../generated/supplemental/matching.js";

/** The start of a language tag, in canonical case and with outdated codes replaced. */
export interface Subtags {
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** In alphabetical order. */
  readonly variants: readonly string[];
  /** The text that follows them, in lower case. */
  readonly rest: string;
}

/** https://www.unicode.org/reports/tr35/#unicode_language_id */
const LANGUAGE_ID =
  /^([a-z]{2,3}|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?![a-z\d])/;

/** Replacements for outdated language codes. */
export type Aliases = Readonly<Record<string, string>>;

/** Reads as much of a hyphenated tag as names a language; `undefined` if none of it does. */
export const parseTag = (tag: string, aliases: Aliases = {}): Subtags | undefined => {
  const lower = tag.toLowerCase();
  const match = LANGUAGE_ID.exec(lower);
  if (!match) return undefined;
  const language = match[1] as string;
  const script = match[2];
  const region = match[3]?.toUpperCase();
  const alias = aliases[language];
  const replacement = alias ? parseTag(alias) : undefined;
  return {
    language: replacement?.language || language,
    script: script ? script.charAt(0).toUpperCase() + script.slice(1) : replacement?.script,
    region: region ? regionAliases[region] || region : replacement?.region,
    variants: (match[4] as string).split("-").slice(1).sort(),
    rest: lower.slice(match[0].length),
  };
};

/** The canonical text of the subtags. */
export const joinSubtags = ({ language, script, region, variants }: Subtags): string =>
  [language, script, region].concat(variants).filter(Boolean).join("-");
