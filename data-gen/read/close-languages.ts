// https://www.unicode.org/reports/tr35/#LanguageMatching

import { supplemental } from "./cldr.js";
import { likelyScript } from "./tags.js";

/** ICU matches nothing from this distance on. */
const THRESHOLD = 50;

const matching = supplemental("languageMatching").at("languageMatching").at("written-new");
const likelySubtags = supplemental("likelySubtags").at("likelySubtags");

/** CLDR's distances, as [desired, supported, distance]. */
const RULES = matching
  .at("languageMatch")
  .entries()
  .flatMap(([, rule]) => {
    const [desired, supported] = [rule.at("_desired").text(), rule.at("_supported").text()];
    const distance = rule.at("_distance").count();
    const forward = { desired, supported, distance };
    return rule.has("_oneway") ? [forward] : [forward, { desired: supported, supported: desired, distance }];
  });

const PARADIGMS = matching.at("paradigmLocales").at("_locales").texts();
const parents = supplemental("parentLocales").at("parentLocales").at("parentLocale");

/** Whether a locale stands for a group of regions that it is one of, as en-GB does for en-001. */
export function isParadigm(tag: string): boolean {
  return PARADIGMS.includes(tag) && parents.has(tag);
}

function scriptDistance(desired: string, supported: string): number {
  const [from, to] = [desired, supported].map((language) =>
    likelySubtags.has(language) ? likelyScript(language) : likelyScript(supported),
  );
  if (from === to) return 0;
  const isRule = (rule: (typeof RULES)[number]) =>
    rule.desired === `${desired}-${from}` && rule.supported === `${supported}-${to}`;
  return RULES.find(isRule)?.distance ?? THRESHOLD;
}

/** By language: those of `languages` that ICU would take in its place within a distance, nearest first. */
export function readCloseLanguages(
  languages: ReadonlySet<string>,
  limit = THRESHOLD,
): Record<string, string> {
  const table: Record<string, string> = {};
  const pairs = RULES.filter(({ desired, supported }) => /^[a-z]+$/.test(desired) && languages.has(supported))
    .map((rule) => ({ ...rule, distance: rule.distance + scriptDistance(rule.desired, rule.supported) }))
    .filter(({ distance }) => distance < limit)
    .sort((a, b) => a.distance - b.distance);
  for (const { desired, supported } of pairs) table[desired] = `${table[desired] ?? ""} ${supported}`.trim();
  return table;
}

/** The scripts that are parts or forms of a language's usual one, as Hira is of Jpan. */
export function readCloseScripts(language: string): string[] {
  const usual = `${language}-${likelyScript(language)}`;
  return RULES.filter(({ supported, distance }) => supported === usual && distance <= 5)
    .map(({ desired }) => desired.split("-"))
    .flatMap(([desiredLanguage, script]) => (desiredLanguage === language && script) || []);
}
