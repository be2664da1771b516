import { parentLanguages } from "../../generated/supplemental/matching.js";
import type { Candidate, LanguageHints, RegionGroups } from "../locale/locale.js";
import { type Aliases, joinSubtags, parseTag, type Subtags } from "./tag.js";

/** A chosen candidate, and the request that it answers. */
export interface Match<Choice> {
  readonly choice: Choice;
  readonly request: Subtags;
}

/** Chooses for requests in order of preference, at a cost that does not grow with the candidates. */
export type Chooser<Choice> = (requests: readonly Subtags[]) => Match<Choice> | undefined;

export interface Matcher<Choice> {
  /** The outdated codes of the candidates' languages, for parsing the requests. */
  readonly aliases: Aliases;
  readonly match: Chooser<Choice>;
}

const groupOf = (region: string | undefined, groups: RegionGroups = {}): string | undefined =>
  Object.keys(groups).filter((name) => region && (groups[name] as string).indexOf(region) >= 0)[0];

/**
 * Keys for a tag and its CLDR ancestors in the same language and script, nearest first. A key names
 * the script only where it is not the language's usual one: zh-TW gives zh-Hant-TW, zh-Hant.
 */
const ancestry = ({ language, script, region, variants }: Subtags, hints: LanguageHints = {}): string[] => {
  const actual = script || groupOf(region, hints.scripts);
  const base = actual && (hints.script || "Latn").indexOf(actual) < 0 ? `${language}-${actual}` : language;
  const suffixes = variants.slice();
  for (let current = region; current; current = groupOf(current, hints.parents?.[base]))
    suffixes.push(current);
  return suffixes.map((suffix) => `${base}-${suffix}`).concat(base);
};

/** The first request for which `find` has a choice. */
export const firstMatch = <Choice>(
  requests: readonly Subtags[],
  find: (request: Subtags) => Choice | undefined,
): Match<Choice> | undefined => {
  for (let index = 0; index < requests.length; index++) {
    const request = requests[index] as Subtags;
    const choice = find(request);
    if (choice) return { choice, request };
  }
  return undefined;
};

/**
 * Indexes the candidates, once. Of two that fit equally well, the earlier wins.
 * @param standIns By language: those that may be taken for it, nearest first and separated by spaces.
 */
export const createMatcher = <Choice extends Candidate>(
  candidates: readonly Choice[],
  standIns: Readonly<Record<string, string | undefined>>,
): Matcher<Choice> => {
  const byTag: Record<string, Choice | undefined> = {};
  /** By the key of an ancestor: the candidate that is it, or else the fewest generations below it. */
  const nearest: Record<string, { choice: Choice; distance: number } | undefined> = {};
  const hints: Record<string, LanguageHints | undefined> = {};
  const aliases: Record<string, string> = {};

  candidates.forEach((choice) => {
    const subtags = parseTag(choice.tag) as Subtags;
    const { language } = subtags;
    // Only the locales that have or are a parent region carry the table of parents.
    if (!hints[language]?.parents) hints[language] = choice.hints || hints[language];
    for (const code in choice.hints?.aliases) aliases[code] = choice.hints.aliases[code] as string;

    byTag[choice.tag] ||= choice;
    // Bokmål stands in for Norwegian, but Haitian does not for the French of Haiti.
    const parent = parentLanguages[language];
    ancestry(subtags, hints[language])
      .concat(parent && parent.indexOf("-") < 0 ? parent : [], `${language}-*`)
      .forEach((key, index) => {
        // Among regions of one generation, the likely one wins: de-DE before de-AT for de.
        const distance = index && choice.likely ? index - 0.5 : index;
        if (distance < (nearest[key]?.distance ?? Infinity)) nearest[key] = { choice, distance };
      });
  });

  const firstOf = (keys: readonly string[]): Choice | undefined =>
    nearest[keys.filter((key) => nearest[key])[0] as string]?.choice;

  /** The tag itself, else whatever is or shares its nearest ancestor. */
  function inSameScript(request: Subtags): Choice | undefined {
    const { language } = request;
    // `und` says that the device does not know, so any later request comes first.
    if (language === "und") return undefined;
    const parent = parentLanguages[`${language}-${request.script}`] || parentLanguages[language];
    return (
      byTag[joinSubtags(request)] ||
      firstOf(ancestry(request, hints[language])) ||
      (parent ? inSameScript(parseTag(parent) as Subtags) : undefined)
    );
  }

  /** The language in another script, else a close language. */
  const asLastResort = ({ language, region }: Subtags): Choice | undefined =>
    firstOf([language, `${language}-*`]) ||
    standIns[language]
      ?.split(" ")
      .map((close) => inSameScript(parseTag(region ? `${close}-${region}` : close) as Subtags))
      .filter(Boolean)[0];

  return {
    aliases,
    match: (requests) => firstMatch(requests, inSameScript) || firstMatch(requests, asLastResort),
  };
};
