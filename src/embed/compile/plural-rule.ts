// Writes the choice of a form for the variable `count`.

import { type Code, choose, mentions } from "./code.js";
import type { Forms } from "./forms.js";
import { type Line, local } from "./lines.js";
import type { Writer } from "./writer.js";

/** An expression, and the statements that must come first. */
export interface Rule {
  readonly before: readonly Line[];
  readonly form: Code;
}

const IS_MILLIONS = "count >= 1e6 && count % 1e6 === 0";

const below = (end: number): number[] => Array.from({ length: end }, (_, index) => index);

const mostCommon = (forms: readonly number[]): number => {
  const countOf = (form: number) => forms.filter((other) => other === form).length;
  return [...new Set(forms)].reduce((best, form) => (countOf(form) > countOf(best) ? form : best));
};

/**
 * The condition that a variable has one of some values, which are in order.
 * @param least,greatest The variable's bounds where this is tested.
 */
function isAmong(name: string, values: readonly number[], least: number, greatest: number): Code {
  const starts = values.filter((value) => !values.includes(value - 1));
  const ends = values.filter((value) => !values.includes(value + 1));
  const conditions = starts.map((start, index) => {
    const end = ends[index] as number;
    if (start === end) return `${name} === ${start}`;
    if (start === least) return `${name} <= ${end}`;
    if (end === greatest) return `${name} >= ${start}`;
    const both = `${name} >= ${start} && ${name} <= ${end}`;
    return starts.length > 1 ? `(${both})` : both;
  });
  return conditions.join(" || ");
}

/**
 * The rule as a person would write it: by the count itself, its last two digits, and its last digit.
 * @param names By form: what to give in place of its index.
 */
function ruleOf({ byCount, ofMillions }: Forms, names?: readonly Code[]): Rule {
  const codeOf = (form: number | undefined): Code => names?.[form as number] ?? `${form}`;
  /** Chooses by a variable wherever its form is not the one that `otherwise` would give. */
  const withExceptions = (
    name: string,
    forms: readonly number[],
    usualFor: (value: number) => unknown,
    otherwise: Code,
  ): Code => {
    const exceptions = below(forms.length).filter((value) => forms[value] !== usualFor(value));
    const order = [...new Set(exceptions.map((value) => forms[value]))];
    return order.reduceRight((rest: Code, form) => {
      const values = exceptions.filter((value) => forms[value] === form);
      const isDecided = (value: number) =>
        exceptions.includes(value) && order.indexOf(forms[value]) < order.indexOf(form);
      const least = below(forms.length).find((value) => !isDecided(value)) ?? 0;
      return choose(
        isAmong(name, values, least, name === "count" ? Infinity : forms.length - 1),
        codeOf(form),
        rest,
      );
    }, otherwise);
  };

  const byLastTwo = byCount.slice(100);
  const byLast = below(10).map((last) => mostCommon(byLastTwo.filter((_, lastTwo) => lastTwo % 10 === last)));
  const usual = mostCommon(byLast);
  let form = withExceptions("ones", byLast, () => usual, codeOf(usual));
  form = withExceptions("lastTwo", byLastTwo, (lastTwo) => byLast[lastTwo % 10], form);
  form = withExceptions("count", byCount.slice(0, 100), (count) => byLastTwo[count], form);
  if (ofMillions !== byLastTwo[0]) form = choose(IS_MILLIONS, codeOf(ofMillions), form);
  const before = [
    ...(mentions([form], "ones") ? [local("ones", "count % 10")] : []),
    ...(mentions([form], "lastTwo") ? [local("lastTwo", "count % 100")] : []),
  ];
  return { before, form };
}

/** The shortest start of the forms by count that gives them all, where it repeats from some count on. */
function findCycle({ byCount }: Forms): { from: number; forms: string } {
  const cycles = [1, 10, 100].map((period) => {
    let from = byCount.length - period;
    while (from > 0 && byCount[from - 1] === byCount[from - 1 + period]) from--;
    return { from, forms: byCount.slice(0, from + period).join("") };
  });
  return cycles
    .filter(({ from }) => from <= 100)
    .reduce((best, cycle) => (cycle.forms.length < best.forms.length ? cycle : best));
}

/** A file can hold no code, so it lists the forms. */
function ruleInFile(writer: Writer, languages: readonly Forms[]): Rule {
  const cycles = languages.map(findCycle);
  const forms = writer.value(
    "forms",
    "wording",
    cycles.map(({ forms }) => forms),
  );
  const from = writer.value(
    "cycleFrom",
    "wording",
    cycles.map(({ from }) => from),
  );
  const ofMillions = writer.value(
    "millionsForm",
    "wording",
    languages.map(({ ofMillions }) => ofMillions),
  );
  return {
    before: [
      local("from", from),
      local("place", `count < from ? count : from + (count - from) % (${forms}.length - from)`),
    ],
    form: choose(IS_MILLIONS, ofMillions, `+${forms}[place]`),
  };
}

/**
 * @param tags By language. A rule that is a function of its own is named for the first language that has it.
 * @param names By form: what to give in place of its index.
 */
export function pluralRule(
  writer: Writer,
  languages: readonly Forms[],
  tags: readonly string[],
  names?: readonly Code[],
): Rule {
  if (writer.hasFiles) return ruleInFile(writer, languages);
  const rules = languages.map((forms) => ruleOf(forms, names));
  if (new Set(rules.map(({ form }) => form)).size === 1) return rules[0] as Rule;
  const helpers = rules.map(({ before, form }, language) => ({
    name: `${tags[language]?.replace(/-.*/, "")}Form`,
    parameters: ["count"],
    body: [...before, `return ${form};`],
  }));
  return { before: [], form: `${writer.method("form", helpers)}(count)` };
}
