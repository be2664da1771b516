import { likelyTags, scriptHints } from "../../generated/supplemental/hints.js";
import { standInLanguages } from "../../generated/supplemental/stand-ins.js";
import { isObject, reject, rejectValue } from "../check/errors.js";
import { languageOf } from "../locale/language.js";
import type { Candidate } from "../locale/locale.js";
import { readAliases } from "./aliases.js";
import { readDeviceTags } from "./device-tags.js";
import { createMatcher } from "./matcher.js";
import { type Aliases, joinSubtags } from "./tag.js";

/** An app's tag, with what its locale would tell `matchLocale`. */
interface TagCandidate extends Candidate {
  readonly given: string;
}

/** A tag that names no language is no candidate. */
const toCandidates = (tags: readonly string[], aliases: Aliases): TagCandidate[] => {
  const likely = likelyTags.split(" ");
  const candidates: TagCandidate[] = [];
  tags.forEach((given) => {
    const subtags = readDeviceTags([given], aliases)[0];
    if (!subtags) return;
    const tag = joinSubtags(subtags);
    candidates.push({ given, tag, likely: likely.indexOf(tag) >= 0, hints: scriptHints[subtags.language] });
  });
  return candidates;
};

/**
 * Picks the best of an app's tags for a device's language, or else the first, with no locale loaded.
 * It chooses as `matchLocale` does.
 * @param requested A tag, or tags in order of preference, such as `pt_BR` or `de_DE.UTF-8`.
 * @param tags An array of tags, or an object whose keys are tags. The result is one of them as it is written.
 * @example
 * matchTag("de_AT", ["en", "de"]); // "de"
 */
export const matchTag = <Tag extends string>(
  requested: string | readonly string[],
  tags: readonly Tag[] | { readonly [Key in Tag]?: unknown },
): Tag => {
  if (!isObject(tags)) reject("tags", "an array of language tags, or an object with them as keys", tags);
  const list: readonly string[] = Array.isArray(tags) ? tags : Object.keys(tags);
  if (!list.length) rejectValue("The count of tags", "at least 1", 0);
  const candidates = toCandidates(list, readAliases());
  const { match } = createMatcher(candidates, standInLanguages);
  // Loaded locales know only the outdated codes of their own languages.
  const aliases = readAliases(candidates.map(({ tag }) => languageOf(tag)));
  return (match(readDeviceTags(requested, aliases))?.choice.given ?? list[0]) as Tag;
};
