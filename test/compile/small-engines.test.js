// What MicroQuickJS and Espruino get wrong, checked where they are not at hand.

import { runInNewContext } from "node:vm";
import { minifySync as swc } from "@swc/core";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { loadLocale } from "cldr-duration/locales";
import { transformSync as esbuild } from "esbuild";
import { expect, test } from "vitest";
import { tagsIn } from "../../scripts/build/layout.js";
import { compileTogether, compileWith, KINDS, randomJob } from "../support/compiled.js";
import { createRandom } from "../support/random.js";

const locales = await Promise.all(tagsIn("locale").map(loadLocale));
const localeOf = (tag) => locales.find((locale) => locale.tag === tag);

/** The only methods that are called. Espruino cuts ASCII rightly, which is all that it gets to cut. */
const SAFE_CALLS =
  /^(Math\.(abs|floor|ceil|round)|ascii\.slice|text\.(slice|indexOf|charCodeAt)|String\.fromCharCode|words\.\w*form\d*|[\w.]*(wordStarts\d*|WORD_STARTS\d*)\.indexOf)$/i;

/** What a script has that one of those engines gets wrong. */
function findTraps(code) {
  const traps = [];
  const textOf = ({ start, end }) => code.slice(start, end);
  const leftmost = (node) => (node.operator === "+" && node.left ? leftmost(node.left) : node);
  full(parse(code, { ecmaVersion: 5 }), (node) => {
    const isTrap =
      node.regex ||
      node.type === "TryStatement" ||
      node.operator === "+=" ||
      // A minifier makes += of this.
      (node.type === "AssignmentExpression" &&
        node.right.operator === "+" &&
        textOf(leftmost(node.right)) === textOf(node.left)) ||
      (node.type === "Identifier" && /^(Date|Object|Array)$/.test(node.name)) ||
      (node.type === "NewExpression" && node.callee.name === "RangeError") ||
      (node.type === "CallExpression" && node.callee.object && !SAFE_CALLS.test(textOf(node.callee))) ||
      // MicroQuickJS loses its place in a text when a loop reads a length again.
      (node.type === "ForStatement" && /(ascii|text)\.length/.test(textOf(node.test))) ||
      // Nothing is kept between calls.
      (node.type === "AssignmentExpression" &&
        node.left.object &&
        !/^(error|exports)$/.test(node.left.object.name));
    if (isTrap) traps.push(textOf(node));
  });
  return traps;
}

test.each([
  'text += "a"',
  'text = text + a + "b"',
  "list[5] = 1",
  "use(/a/)",
  'items.join("")',
  'pattern.split("{0}")',
  "pattern.slice(1)",
  "use(Date)",
  "new RangeError()",
  "try {} catch (error) {}",
  "for (; index < ascii.length; );",
])("the check finds %s", (code) => {
  expect(findTraps(code)).toHaveLength(1);
});

const TAGS = ["ru", "ja", "zh", "ar-EG", "he", "cs", "ccp", "ff-Adlm", "fr", "ti"];

test("no form has what the engines of watches get wrong", () => {
  const random = createRandom("traps");
  for (let run = 0; run < 150; run++) {
    const group = [...new Set([localeOf(random.pick(TAGS)), random.pick(locales)])];
    const jobs = random.times(2, () => randomJob(random, group, 0).job);
    for (const kind of KINDS) expect(findTraps(compileTogether(jobs, kind).code)).toEqual([]);
  }
});

const MINIFIERS = {
  esbuild: (code) => esbuild(code, { minify: true, charset: "utf8", target: "es5" }).code,
  swc: (code) => swc(code, { compress: { passes: 3 }, mangle: true, module: false }).code,
};

/** Runs a script as Espruino would, which has no RangeError, names no error, and garbles what `+=` appends. */
function runAsEspruino(code) {
  const appends = [];
  full(parse(code, { ecmaVersion: "latest" }), (node) => {
    if (node.operator === "+=") appends.push(node.right);
  });
  const marked = appends
    .flatMap(({ start, end }) => [
      [start, "garble("],
      [end, ")"],
    ])
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), code);
  const garble = (value) => (typeof value === "string" ? Buffer.from(value).toString("latin1") : value);
  const lacks = "delete this.RangeError; delete Error.prototype.name; delete TypeError.prototype.name;";
  return runInNewContext(`${lacks} ${marked}; compiled`, { garble });
}

test("the stand-in for Espruino garbles a minified append", () => {
  const code = 'function compiled(a, b) { for (var text = ""; a--; ) text = text + b; return text; }';
  expect([code, MINIFIERS.swc(code)].map((source) => runAsEspruino(source)(1, "ä"))).toEqual(["ä", "Ã¤"]);
});

test.each(Object.keys(MINIFIERS))("after %s, the text is right on that stand-in", (name) => {
  const random = createRandom(`minified by ${name}`);
  for (let run = 0; run < 200; run++) {
    const locale = localeOf(random.pick(TAGS));
    const { job, amounts, expectedIn } = randomJob(random, [locale], 30);
    const { code, files } = compileWith(job, random.pick(KINDS));
    const compiled = runAsEspruino(MINIFIERS[name](code));
    const second = files[locale.tag] && JSON.parse(files[locale.tag]);
    expect(
      amounts.map((amount) => compiled(amount, second)),
      code,
    ).toEqual(expectedIn(locale));
  }
});

test.each(KINDS)("errors have their names on that stand-in (%s)", (kind) => {
  const { code, files } = compileWith({ locales: [localeOf("en")], options: {} }, kind);
  const second = files.en && JSON.parse(files.en);
  expect(() => runAsEspruino(code)("5", second)).toThrow(expect.objectContaining({ name: "TypeError" }));
  expect(() => runAsEspruino(code)(1e15, second)).toThrow(expect.objectContaining({ name: "RangeError" }));
});

// Without Unicode, Espruino misreads UTF-8 and may misread \u escapes.
test.each(KINDS)("for Latin-1, no minifier and no table has either of those (%s)", (kind) => {
  const options = { units: ["days"], lessThan: "\\ {0} é" };
  const { code, files } = compileWith({ locales: [localeOf("fi")], font: "latin1", options }, kind);
  const sources = [code, ...Object.values(MINIFIERS).map((minify) => minify(code))];
  expect([...sources, files.fi ?? ""].join("")).not.toMatch(/[^\n -~]|\\u/);
  for (const source of sources) {
    const texts = [1728e5, 1].map((amount) =>
      runAsEspruino(source)(amount, files.fi && JSON.parse(files.fi)),
    );
    expect(texts).toEqual(["2 päivää", "\\ 1 päivä é"]);
  }
});
