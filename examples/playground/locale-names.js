import { availableLocales } from "cldr-duration/locales";

const ID = "virtual:locale-names";

/** @param {string} tag @param {string} language */
const nameIn = (tag, language) =>
  new Intl.DisplayNames(language, { type: "language", languageDisplay: "standard", fallback: "none" }).of(
    tag,
  ) ?? "";

/** @param {string} tag */
function namesOf(tag) {
  if (tag === "und") return ["Root", ""];
  const isKnown = Intl.DisplayNames.supportedLocalesOf(tag).length > 0;
  return [nameIn(tag, "en"), isKnown ? nameIn(tag, tag) : ""];
}

/**
 * A module of each tag's name in English and in its own language. They come from Node, since a
 * browser has few languages' own names, and the page must work without `Intl`.
 * @type {import("vite").Plugin}
 */
export const localeNames = {
  name: "locale-names",
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load(id) {
    if (id !== `\0${ID}`) return undefined;
    return `export default ${JSON.stringify(Object.fromEntries(availableLocales.map((tag) => [tag, namesOf(tag)])))}`;
  },
};
