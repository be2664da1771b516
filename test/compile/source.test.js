// What `compile` writes should read as if it were written for that one job.

import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { tagsIn } from "../../scripts/build/layout.js";
import {
  compileScript,
  compileTogether,
  compileWith,
  KINDS,
  randomAmount,
  randomJob,
} from "../support/compiled.js";
import { createRandom } from "../support/random.js";

const locales = await Promise.all(tagsIn("locale").map(loadLocale));
const localeOf = (tag) => locales.find((locale) => locale.tag === tag);
const en = localeOf("en");

/** The parameters, variables and inner functions that nothing reads. */
function unusedNames(code) {
  const unused = [];
  full(parse(code, { ecmaVersion: 5 }), (scope) => {
    if (!scope.params) return;
    const declared = scope.params.map(({ name }) => name);
    const read = new Set();
    full(scope.body, (node) => {
      if (node.type === "Identifier") read.add(node.name);
      if (/^(VariableDeclarator|FunctionDeclaration)$/.test(node.type)) declared.push(node.id.name);
    });
    // The walker shows a name that is being declared as an identifier too, so those are counted.
    const usesOf = (name) =>
      code.slice(scope.start, scope.end).split(new RegExp(`(?<![.\\w])${name}\\b`)).length - 1;
    unused.push(...declared.filter((name) => !read.has(name) || usesOf(name) < 2));
  });
  return unused;
}

test("the check finds an unused parameter, variable and function", () => {
  expect(unusedNames("function f(a, b) { var c = 1, d = b; function g() {} return d; }")).toEqual([
    "a",
    "c",
    "g",
  ]);
});

test("whatever the flags, it is ES5 in ASCII, and reads each name and key that it declares", () => {
  const random = createRandom("compiled source");
  for (const locale of locales) {
    const kind = random.pick(KINDS);
    const group = kind === "inOneLanguage" ? [locale] : [...new Set([locale, random.pick(locales)])];
    const jobs = random.times(random.pick([1, 1, 3]), () => randomJob(random, group, 0).job);
    const { code, files } = compileTogether(jobs, kind);
    expect(code).not.toMatch(/[^\n -~]/);
    expect(unusedNames(code), code).toEqual([]);
    const keys = files[locale.tag]
      ? Object.keys(JSON.parse(files[locale.tag]))
      : (code.match(/(?<=^ {4}|, )[a-z]\w*(?=: )/gm) ?? []);
    expect(
      keys.filter((key) => !code.includes(`words.${key}`)),
      code,
    ).toEqual([]);
  }
});

/** The conditions of a script that are never true, or never false, in some calls. */
function deadBranches(code, calls) {
  const conditions = [];
  full(parse(code, { ecmaVersion: 5 }), (node) => {
    const condition = node.type === "LogicalExpression" ? node.left : node.test;
    if (condition && !code.slice(condition.start, condition.end).includes("RangeError"))
      conditions.push(condition);
  });
  const marks = conditions.flatMap(({ start, end }, index) => [
    { at: start, order: -end, text: `seen(${index}, ` },
    { at: end, order: 0, text: ")" },
  ]);
  const marked = marks
    .sort((a, b) => b.at - a.at || b.order - a.order)
    .reduce((text, { at, text: mark }) => text.slice(0, at) + mark + text.slice(at), code);
  const outcomes = conditions.map(() => new Set());
  const seen = (index, value) => outcomes[index].add(!!value) && value;
  const compiled = runInNewContext(`${marked} compiled`, { seen });
  for (const args of calls) {
    try {
      compiled(...args);
    } catch {
      // A refusal is a branch too.
    }
  }
  return conditions
    .filter((_, index) => outcomes[index].size < 2)
    .map(({ start, end }) => code.slice(start, end));
}

test("the check finds a branch that is never taken", () => {
  const code = "var compiled = function (a) { var away = true; return a && away ? 1 : 2; };";
  expect(deadBranches(code, [[0], [1]])).toEqual([]);
  expect(deadBranches(code.replace("a && away", "away && a"), [[0], [1]])).toEqual(["away"]);
});

test.each([
  ["en", { maxUnits: 2 }],
  ["en", { maxUnits: 1, roundingMode: "expand", lessThan: "<{0}" }],
  ["ru", {}],
  ["ru", { units: ["hours"], roundingMode: "halfEven" }],
  ["ar", { list: "and" }],
  ["he", { list: "and", maxUnits: 3 }],
  ["ja", { zeros: "show", inputUnit: "seconds" }],
  ["fi", { style: "digital", precision: 2 }],
  ["de", { style: "digital", units: ["days", "hours", "minutes"] }],
  ["sw", { minIntegerDigits: 2, padFirstField: false, lessThan: "<{0}" }],
  ["de", { relative: true, nowBelow: 60_000 }],
  ["ar-EG", { relative: true, roundingMode: "halfExpand" }],
])("for %s with %j, it has no dead branch and no table of languages", (tag, { relative, ...options }) => {
  const { code } = compileWith({ locales: [localeOf(tag)], relative, options }, "inOneLanguage");
  const random = createRandom("branches");
  const amounts = [
    0,
    0.3,
    75.1 - 15.1,
    Number.NaN,
    Infinity,
    "5",
    ...random.times(20_000, () => randomAmount(random, options)),
  ];
  expect(
    deadBranches(
      code,
      amounts.map((amount) => [amount]),
    ),
  ).toEqual([]);
  expect(code).not.toMatch(/words|LANGUAGES/);
});

test.each(KINDS)("a function has no parameters but its own, and ignores further arguments (%s)", (kind) => {
  const { code, files } = compileWith({ locales: [en], options: {} }, kind);
  const compiled = runInNewContext(`${code} compiled`);
  expect(compiled).toHaveLength(kind === "inOneLanguage" ? 1 : 2);
  expect(compiled(6e4, files.en && JSON.parse(files.en), 7, 7, 7)).toBe("1 minute");
});

test("a clock has no words, and words have no clock", () => {
  expect(compileScript(en, { style: "digital" })).not.toMatch(/field|group/);
  expect(compileScript(en, { style: "narrow" })).not.toMatch(/":"|=== 1/);
});
