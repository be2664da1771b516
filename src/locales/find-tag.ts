import { languageHints, localeTags } from "../../generated/supplemental/tags.js";
import { rejectValue } from "../check/errors.js";
import { readDeviceTags } from "../locale/device-tags.js";
import type { Candidate } from "../locale/locale.js";
import { createMatcher, type Matcher } from "../locale/matcher.js";

let matcher: Matcher<Candidate> | undefined;

/** The tag of the best of all the locales for a request, if any has its language. */
export const findTag = (requested: string | readonly string[]): string | undefined => {
  matcher ||= createMatcher(localeTags.map((tag) => ({ tag, hints: languageHints[tag] })));
  return matcher.match(readDeviceTags(requested, matcher.aliases))?.choice.tag;
};

/** As `findTag`, but it is an error that no locale has the language. */
export const requireTag = (requested: string | readonly string[]): string =>
  findTag(requested) ||
  rejectValue("The locale", "in a language that CLDR has, such as en or pt-BR", String(requested));
