import { parentLanguages } from "../../generated/supplemental/matching.js";
import type { Candidate, LanguageHints, RegionGroups } from "./locale.js";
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
  const actual = hints.script && (script || groupOf(region, hints.scripts));
  const base = actual && actual !== hints.script ? `${language}-${actual}` : language;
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

/** Indexes the candidates, once. Of two that fit equally well, the earlier wins. */
export const createMatcher = <Choice extends Candidate>(candidates: readonly Choice[]): Matcher<Choice> => {
  type Table = Record<string, Choice | undefined>;
  const byTag: Table = {};
  const byKey: Table = {};
  const byAncestor: Table = {};
  const byLanguage: Table = {};
  const hints: Record<string, LanguageHints | undefined> = {};
  const aliases: Record<string, string> = {};

  candidates.forEach((candidate) => {
    const subtags = parseTag(candidate.tag) as Subtags;
    const { language } = subtags;
    // Only the locales that have or are a parent region carry the table of parents.
    if (!hints[language]?.parents) hints[language] = candidate.hints || hints[language];
    for (const code in candidate.hints?.aliases) aliases[code] = candidate.hints.aliases[code] as string;

    const keys = ancestry(subtags, hints[language]);
    byTag[candidate.tag] ||= candidate;
    byKey[keys[0] as string] ||= candidate;
    byLanguage[language] ||= candidate;
    // Bokmål stands in for Norwegian, but Haitian does not for the French of Haiti.
    const parent = parentLanguages[language];
    keys.concat(parent && parent.indexOf("-") < 0 ? parent : []).forEach((key) => {
      if (!byAncestor[key] || (candidate.likely && !byAncestor[key].likely)) byAncestor[key] = candidate;
    });
  });

  /** The tag itself, else an ancestor, else whatever shares the nearest ancestor with it. */
  function inSameScript(request: Subtags): Choice | undefined {
    const exact = byTag[joinSubtags(request)];
    if (exact) return exact;
    const keys = ancestry(request, hints[request.language]);
    const firstIn = (table: Table) => table[keys.filter((key) => table[key])[0] as string];
    const parent =
      parentLanguages[`${request.language}-${request.script}`] || parentLanguages[request.language];
    return (
      firstIn(byKey) ||
      firstIn(byAncestor) ||
      (parent ? inSameScript(parseTag(parent) as Subtags) : undefined)
    );
  }

  return {
    aliases,
    match: (requests) =>
      firstMatch(requests, inSameScript) ||
      firstMatch(requests, ({ language }) => byKey[language] || byAncestor[language] || byLanguage[language]),
  };
};
