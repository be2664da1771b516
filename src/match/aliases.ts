import { outdatedCodes } from "../../generated/supplemental/hints.js";
import { languageOf } from "../locale/language.js";
import type { Aliases } from "./tag.js";

/** The outdated codes of some languages, or of all, for choosing a locale before it is loaded. */
export const readAliases = (languages?: readonly string[]): Aliases => {
  const aliases: Record<string, string> = {};
  Object.keys(outdatedCodes).forEach((replacement) => {
    if (languages && languages.indexOf(languageOf(replacement)) < 0) return;
    outdatedCodes[replacement]?.split(" ").forEach((code) => {
      aliases[code] = replacement;
    });
  });
  return aliases;
};
