import { cldrTags, defaultContentTags, languageOf, supplemental } from "./cldr.js";

const likelySubtags = supplemental("likelySubtags").at("likelySubtags");

/** A tag that has a module. */
export interface TagSource {
  /** The CLDR folder that holds its data. */
  readonly folder: string;
  /** Whether it is what a shorter tag means, as de-DE is for de. */
  readonly likely: boolean;
}

/** The script that a language is most likely written in, in a region if one is given. */
export function likelyScript(language: string, region?: string): string {
  const key = [`${language}-${region}`].find((tag) => likelySubtags.has(tag)) ?? language;
  return likelySubtags.at(key).match(/^[a-z]+-([A-Z][a-z]{3})-\w+$/)[1] as string;
}

/** CLDR's locales, and the tags that people type although CLDR has no folder for them. */
export function readTags(): Map<string, TagSource> {
  // Norwegian means Bokmål: `no` holds its data, and `nb` inherits all of it.
  const tags = new Map(cldrTags().map((tag) => [tag, { folder: tag, likely: tag === "nb" }]));

  for (const tag of defaultContentTags().sort()) {
    const parent = tags.get(tag.replace(/-\w+$/, ""));
    if (parent && !tags.has(tag)) tags.set(tag, { folder: parent.folder, likely: true });
  }
  for (const [tag, source] of [...tags]) {
    const [, script, region] = /^[a-z]+-([A-Z][a-z]{3})-(\w+)$/.exec(tag) ?? [];
    const scriptless = `${languageOf(tag)}-${region}`;
    if (script && script === likelyScript(languageOf(tag), region) && !tags.has(scriptless)) {
      tags.set(scriptless, source);
    }
  }
  return new Map([...tags].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The script that a tag names, or else its language's likely one. */
export function scriptOf(tag: string): string {
  return /-([A-Z][a-z]{3})\b/.exec(tag)?.[1] ?? likelyScript(languageOf(tag));
}
