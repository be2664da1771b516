import type { LanguageHints, RegionGroups } from "../../src/locale/locale.js";
import { languageOf, supplemental } from "./cldr.js";
import { likelyScript } from "./tags.js";

type Table = Record<string, string>;

/** What `src/locale` needs to match tags, reduced to what can change a choice among these locales. */
export interface Matching {
  readonly regionAliases: Table;
  readonly parentLanguages: Table;
  /** By language; one that needs none is left out. */
  readonly hints: Record<string, LanguageHints | undefined>;
}

type Hints = Record<
  string,
  { aliases?: Table; script?: string; scripts?: Table; parents?: Record<string, Table> }
>;

const aliases = supplemental("aliases").at("metadata").at("alias");

function withRegion(groups: RegionGroups | undefined, name: string, region: string): Table {
  return { ...groups, [name]: groups?.[name] ? `${groups[name]} ${region}` : region };
}

/** A tag as its language and script, and its region. */
function splitRegion(tag: string): [base: string, region?: string] {
  return /^(.+?)(?:-([A-Z]{2}|\d{3}))?$/.exec(tag)?.slice(1) as [string, string?];
}

function addAliases(hints: Hints, languages: ReadonlySet<string>): void {
  for (const [code, alias] of aliases.at("languageAlias").entries()) {
    const replacement = alias.at("_replacement").text();
    const language = languageOf(replacement);
    if (!/^[a-z]+$/.test(code) || !languages.has(language) || languages.has(code)) continue;
    hints[language] = { ...hints[language], aliases: { ...hints[language]?.aliases, [code]: replacement } };
  }
}

/** Only for languages that have a locale in a second script, and regions that use such a script. */
function addScripts(hints: Hints, tags: readonly string[]): void {
  const unusual = new Set<string>();
  for (const tag of tags) {
    const [base, language = "", script] = /^([a-z]+)-([A-Z][a-z]{3})/.exec(tag) ?? [];
    if (!base || script === likelyScript(language)) continue;
    hints[language] = { ...hints[language], script: likelyScript(language) };
    unusual.add(base);
  }
  for (const [key] of supplemental("likelySubtags").at("likelySubtags").entries()) {
    const [language, region] = splitRegion(key);
    const known = hints[language];
    if (!known || !region || !unusual.has(`${language}-${likelyScript(language, region)}`)) continue;
    known.scripts = withRegion(known.scripts, likelyScript(language, region), region);
  }
}

/** Adds the parent regions, and returns the parents in another language. */
function addParents(hints: Hints): Table {
  const parentLanguages: Table = {};
  for (const [tag, entry] of supplemental("parentLocales").at("parentLocales").at("parentLocale").entries()) {
    const parent = entry.text();
    const [base, region] = splitRegion(tag);
    const [parentBase, parentRegion] = splitRegion(parent);
    // Matching stops at a change of script, and drops a region, without being told.
    if (parent === "und" || parent === base) continue;
    if (!region) {
      parentLanguages[tag] = parent;
    } else if (base === parentBase && parentRegion) {
      const known = hints[languageOf(tag)];
      const parents = { ...known?.parents, [base]: withRegion(known?.parents?.[base], parentRegion, region) };
      hints[languageOf(tag)] = { ...known, parents };
    } else {
      entry.fail("a parent in the same language");
    }
  }
  return parentLanguages;
}

function readRegionAliases(): Table {
  return Object.fromEntries(
    aliases
      .at("territoryAlias")
      .entries()
      .filter(([code]) => /^[A-Z]{2}$/.test(code))
      .map(([code, alias]) => [code, alias.at("_replacement").match(/^\w+/)[0]]),
  );
}

export function readMatching(tags: readonly string[]): Matching {
  const hints: Hints = {};
  addAliases(hints, new Set(tags.map(languageOf)));
  addScripts(hints, tags);
  const parentLanguages = addParents(hints);
  return { regionAliases: readRegionAliases(), parentLanguages, hints };
}

/** The hints that one locale carries. The parents matter only where its own region is among them. */
export function hintsFor(tag: string, { hints }: Matching): LanguageHints | undefined {
  const { parents = {}, ...others } = hints[languageOf(tag)] ?? {};
  const [, region] = splitRegion(tag);
  const related = Object.values(parents).flatMap((groups) =>
    Object.entries(groups).flat().join(" ").split(" "),
  );
  if (region && related.includes(region)) return { ...others, parents };
  return Object.keys(others).length ? others : undefined;
}
