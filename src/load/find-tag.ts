import { scriptHints } from "../../generated/supplemental/hints.js";
import { localeTags } from "../../generated/supplemental/tags.js";
import { rejectValue } from "../check/errors.js";
import type { Candidate } from "../locale/locale.js";
import { readAliases } from "../match/aliases.js";
import { readDeviceTags } from "../match/device-tags.js";
import { createMatcher, type Match, type Matcher } from "../match/matcher.js";

let matcher: Matcher<Candidate> | undefined;

function matcherOfAll(): Matcher<Candidate> {
  matcher ||= {
    aliases: readAliases(),
    match: createMatcher(
      localeTags.map((tag) => ({ tag, hints: scriptHints[tag] })),
      {},
    ).match,
  };
  return matcher;
}

function findMatch(requested: string | readonly string[]): Match<Candidate> | undefined {
  const { match, aliases } = matcherOfAll();
  return match(readDeviceTags(requested, aliases));
}

/** The tag of the best locale for each request that has one, the best first. */
export function findTags(requested: string | readonly string[]): string[] {
  const { match, aliases } = matcherOfAll();
  const tags: string[] = [];
  const requests = readDeviceTags(requested, aliases);
  for (let found = match(requests); found; found = match(requests)) {
    tags.push(found.choice.tag);
    requests.splice(requests.indexOf(found.request), 1);
  }
  return tags;
}

/** The tag of the best of all the locales for a request, if any has its language. */
export const findTag = (requested: string | readonly string[]): string | undefined =>
  findMatch(requested)?.choice.tag;

/** The best of all the locales for a request. It is an error that none has the language. */
export const requireMatch = (requested: string | readonly string[]): Match<Candidate> =>
  findMatch(requested) ||
  rejectValue("The locale", "in a language that CLDR has, such as en or pt-BR", String(requested));
