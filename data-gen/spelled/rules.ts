// CLDR's spell-out rules, as far as whole numbers below a thousand need them.
// The format is at https://www.unicode.org/reports/tr35/tr35-numbers.html#Rule-Based_Number_Formatting.

import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { languageOf } from "../read/cldr.js";
import { COUNTING_SETS, INHERITED, UNUSED_SETS } from "./languages.js";

/** By name, such as `%spellout-cardinal`: each rule's descriptor, such as `20` or `x.x`, and its body. */
type RuleSets = Readonly<Record<string, readonly (readonly [descriptor: string, body: string])[]>>;

/** The rules of one of CLDR's locales. */
export interface Rules {
  readonly tag: string;
  readonly sets: RuleSets;
  /** The names of the sets that a language's module reads. */
  readonly taken: readonly string[];
}

const require = createRequire(import.meta.url);
const FOLDER = join(dirname(require.resolve("cldr-rbnf/package.json")), "rbnf");

/** By language: the rules of each of its locales that has any. */
export function readRules(): Map<string, Rules[]> {
  const byLanguage = new Map<string, Rules[]>();
  const tags = readdirSync(FOLDER).flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);
  for (const tag of tags.sort()) {
    const sets: RuleSets | undefined = require(join(FOLDER, `${tag}.json`)).rbnf.rbnf.SpelloutRules;
    if (!sets || tag === "und") continue;
    const language = languageOf(tag);
    const taken = Object.keys(sets).filter(
      (name) => COUNTING_SETS.test(name) && !UNUSED_SETS[language]?.test(name),
    );
    byLanguage.set(language, [...(byLanguage.get(language) ?? []), { tag, sets, taken }]);
  }
  for (const [language, parent] of Object.entries(INHERITED))
    byLanguage.set(language, byLanguage.get(parent) as Rules[]);
  return byLanguage;
}

interface Rule {
  /** The least number that it spells. */
  readonly base: number;
  readonly divisor: number;
  readonly body: string;
}

/** The rules for whole numbers, from the least. */
function wholeRulesOf({ tag, sets }: Rules, name: string): Rule[] {
  const set = sets[name];
  if (!set) throw new Error(`${tag}: expected a rule set ${name}`);
  return set.flatMap(([descriptor, body]) => {
    if (!/^\d+(\/[\d,]+)?$/.test(descriptor)) return [];
    const [base = 0, radix = 10] = descriptor.replaceAll(",", "").split("/").map(Number);
    let divisor = 1;
    while (divisor * radix <= base) divisor *= radix;
    // An apostrophe keeps the spaces at the start.
    return { base, divisor, body: body.replace(/^'|;$/g, "") };
  });
}

/** Another number's words: the quotient, the remainder or the same number, in this set or in a named one. */
const SUBSTITUTION = /([←→=])([^←→=]*)\1/g;

/** A function that spells a number below a thousand in one of the sets. */
export function createSpeller(rules: Rules): (value: number, name: string) => string {
  const known = new Map<string, Rule[]>();
  return function spell(value, name): string {
    const set = known.get(name) ?? wholeRulesOf(rules, name);
    known.set(name, set);
    const index = set.findLastIndex(({ base }) => base <= value);
    let rule = set[index];
    // After a rule such as 21's, the round numbers still belong to the one before it.
    if (rule?.body.includes("→") && rule.base % rule.divisor && value % rule.divisor === 0)
      rule = set[index - 1];
    if (!rule || /[$|#]|→→→/.test(rule.body))
      throw new Error(`${rules.tag}: ${name}: expected a plain rule for ${value}, found ${rule?.body}`);

    const remainder = value % rule.divisor;
    const quotient = Math.floor(value / rule.divisor);
    return rule.body
      .replace(/\[(.*)\]/, remainder ? "$1" : "")
      .replace(SUBSTITUTION, (_, sign: string, other: string) =>
        spell(sign === "←" ? quotient : sign === "→" ? remainder : value, other || name),
      );
  };
}

/** The words between a whole number and its decimals, where those are spelled one by one. */
export const pointsOf = ({ sets, taken }: Rules): string[] =>
  taken
    .flatMap((name) => sets[name] ?? [])
    .filter(([descriptor]) => /^x[.,]x$/.test(descriptor))
    .flatMap(([, body]) => /^←[^←]*←([^←→$]+)→→→?;$/.exec(body)?.[1] ?? []);

/** No duration is written with a word for more than a hundred million, which Chinese has one for. */
const LARGEST = 1e8;

/** The words in the rules for a thousand and more. Some are smaller numbers, or join two. */
export function largerWordsOf(rules: Rules): string[] {
  const names = new Set(rules.taken);
  const words: string[] = [];
  for (const name of names) {
    for (const { base, body } of wholeRulesOf(rules, name)) {
      for (const [, other = ""] of body.matchAll(/=(%[^=]+)=/g)) names.add(other);
      if (base < 1000 || base > LARGEST) continue;
      const text = body.replace(SUBSTITUTION, " ").replace(/\[[^\]]*\]/g, " ");
      const [, before = text, forms, after = ""] = /^(.*)\$\(\w+,(.*)\)\$(.*)$/.exec(text) ?? [];
      const plurals = forms ? [...forms.matchAll(/\{(.*?)\}/g)].map(([, form]) => form) : [""];
      words.push(...plurals.flatMap((form) => `${before}${form}${after}`.split(" ")));
    }
  }
  return words;
}
