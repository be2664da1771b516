import * as cardinals from "make-plural/cardinals";
import { PLURAL_CATEGORIES, type PluralCategory } from "../../src/locale/locale.js";
import { type Entry, languageOf, supplemental } from "./cldr.js";

type Rule = (digits: string) => string;

const cldrRules = supplemental("plurals").at("plurals-type-cardinal");

/** The key of a locale's rules. As in ICU, only pt-PT itself differs from its language. */
export function pluralKey(tag: string): string {
  return [tag, languageOf(tag)].find((key) => cldrRules.has(key)) ?? "und";
}

/** The key for a dropped locale. If CLDR has dropped its rules too, that of a language whose rule has the same text. */
export function keptPluralKey(tag: string, lastRule: string): string {
  if (pluralKey(tag) !== "und") return pluralKey(tag);
  const keys = ["und", ...cldrRules.entries().map(([key]) => key)];
  const same = keys.find((key) => String(readRule(key)) === lastRule);
  if (!same) throw new Error(`${tag}: plural rule: CLDR no longer has it for any language`);
  return same;
}

/** The name under which make-plural exports the rule. */
export function ruleName(key: string): string {
  return key.replace("-", "_");
}

/** Writes out a range such as 0.0~1.5, in steps of its last digit. */
function expandSample(sample: string): string[] {
  const [first = "", last = first] = sample.split("~");
  const places = first.split(".")[1]?.length ?? 0;
  const values: string[] = [];
  for (let value = BigInt(first.replace(".", "")); value <= BigInt(last.replace(".", "")); value++) {
    const digits = String(value).padStart(places + 1, "0");
    values.push(places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
  }
  return values;
}

function samplesOf(rule: Entry): string[] {
  const [, samples = ""] = rule.match(/^[^@]*(@.+)$/);
  // Compact notation, as in 1c6, is never printed here.
  const plain = samples.split(/[\s,]+/).filter((sample) => /^[\d.~]+$/.test(sample));
  return plain.length ? plain.flatMap(expandSample) : rule.fail("samples");
}

/** CLDR's own examples of each plural form. */
function pluralSamples(key: string): Map<PluralCategory, string[]> {
  return new Map(
    cldrRules
      .at(key)
      .entries()
      .map(([name, rule]) => [
        PLURAL_CATEGORIES.find((category) => name === `pluralRule-count-${category}`) ??
          rule.fail("a plural form"),
        samplesOf(rule),
      ]),
  );
}

/** Stops unless the rule gives each of CLDR's samples its form. */
export function checkRule(key: string, rule: Rule): void {
  for (const [category, samples] of pluralSamples(key)) {
    const wrong = samples.find((sample) => rule(sample) !== category);
    if (wrong)
      throw new Error(`${key}: plural rule: CLDR has ${wrong} as ${category}, the rule as ${rule(wrong)}`);
  }
}

/** make-plural's rule, checked. */
export function readRule(key: string): Rule {
  const rule = (cardinals as Record<string, Rule | undefined>)[ruleName(key)];
  if (!rule) throw new Error(`${key}: plural rule: make-plural has none`);
  checkRule(key, rule);
  return rule;
}
