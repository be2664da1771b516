import type { LanguageHints, RegionGroups } from "../../src/locale/locale.js";
import { languageOf, supplemental } from "./cldr.js";
import { readCloseLanguages, readCloseScripts } from "./close-languages.js";
import { likelyScript } from "./tags.js";

type Table = Record<string, string>;

/** What `src/match` needs to match tags, reduced to what can change a choice among these locales. */
export interface Matching {
  readonly regionAliases: Table;
  readonly parentLanguages: Table;
  /** The languages that ICU puts nearer to one another than any fallback. */
  readonly closeLanguages: Table;
  /** Those, and the fallbacks that a language's speakers can be expected to read. */
  readonly standInLanguages: Table;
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

/** Each language's usual script, and the regions that use a second one in which it has a locale. */
function addScripts(hints: Hints, tags: readonly string[]): void {
  const unusual = new Set<string>();
  for (const tag of tags) {
    const [base, language = "", script] = /^([a-z]+)-([A-Z][a-z]{3})/.exec(tag) ?? [];
    if (!base || script === likelyScript(language)) continue;
    unusual.add(base);
  }
  for (const language of new Set(tags.map(languageOf))) {
    const forms = readCloseScripts(language).filter((form) => !unusual.has(`${language}-${form}`));
    const script = [likelyScript(language), ...forms].join(" ");
    hints[language] = { ...hints[language], ...(script !== "Latn" && { script }) };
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

/** Every region inside one, itself and groupings included. */
function regionsIn(region: string): string[] {
  const containment = supplemental("territoryContainment").at("territoryContainment");
  const inside = [region, `${region}-status-grouping`].flatMap((key) =>
    containment.has(key) ? containment.at(key).at("_contains").texts() : [],
  );
  return [region, ...inside.flatMap(regionsIn)];
}

/** For ICU's matcher all the Americas have es-419's Spanish, also where CLDR has no locale that inherits it. */
function addAmericanSpanish({ es }: Hints): void {
  const groups = es?.parents?.es as Table;
  const regions = new Set([...(groups["419"] as string).split(" "), ...regionsIn("019")]);
  regions.delete("419");
  groups["419"] = [...regions].sort().join(" ");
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
  const languages = new Set(tags.map(languageOf));
  addAliases(hints, languages);
  addScripts(hints, tags);
  const parentLanguages = addParents(hints);
  addAmericanSpanish(hints);
  for (const language of languages) if (!Object.keys(hints[language] ?? {}).length) delete hints[language];
  return {
    regionAliases: readRegionAliases(),
    parentLanguages,
    closeLanguages: readCloseLanguages(languages, 10),
    standInLanguages: readCloseLanguages(languages),
    hints,
  };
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
