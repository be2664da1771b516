// Espruino does not hoist a `var`. This reads what minifiers make of compiled code, so it needs no device's engine.

import { runInNewContext } from "node:vm";
import { minifySync as swc } from "@swc/core";
import { loadLocale } from "cldr-duration/locales";
import { transformSync as esbuild } from "esbuild";
import { expect, test } from "vitest";
import { MINIFIERS, uglify } from "../../scripts/minifiers.js";
import { compileTogether, KINDS, randomJob } from "../support/compiled.js";
import { createRandom } from "../support/random.js";
import { usedBeforeVar } from "./hoisting.js";

const locales = await Promise.all(["en", "ru", "ar-EG", "he", "fi", "sw", "ja", "fr", "hi"].map(loadLocale));
const latin = locales.filter(({ tag }) => ["en", "fi", "sw", "fr"].includes(tag));

const ALL_MINIFIERS = {
  ...MINIFIERS,
  "uglify-js in three passes": (code) => uglify(code, { compress: { passes: 3 } }),
  "uglify-js at the top level": (code, format) =>
    uglify(code, { toplevel: format === "cjs", compress: { passes: 2 } }),
  esbuild: (code) => esbuild(code, { minify: true, target: "es5" }).code,
  swc: (code) => swc(code, { compress: { passes: 3 }, mangle: true, module: false }).code,
};

test.each([
  ["function f(a) { b = a; var b = b * 2; }", ["b"]],
  ["function f(a) { return (b = a) + b; var b; }", ["b"]],
  ["function f(a) { if (a) { var b = 1; } b = 2; }", ["b"]],
  ["function f(a) { for (; a--; ) var b = 1; b++; }", ["b"]],
  ["use(b); var b = 1;", ["b"]],
  ["function f(a, b) { b = a; var c = b; for (var d = 0; d < c; d++) c = d; }", []],
])("in %s, the check finds %j", (code, names) => {
  expect(usedBeforeVar(code)).toEqual(names);
});

test.each(Object.keys(ALL_MINIFIERS))(
  "after %s, no variable is used before its var, and the text is the same",
  (name) => {
    const random = createRandom(`${process.env.SEED ?? ""} hoisting ${name}`);
    for (let run = 0; run < 150; run++) {
      const [kind, format] = [random.pick(KINDS), random.pick(["script", "cjs"])];
      const isLatin1 = random.oneIn(4);
      const group = [
        ...new Set(
          random.times(kind === "inOneLanguage" ? 1 : 2, () => random.pick(isLatin1 ? latin : locales)),
        ),
      ];
      const drawn = random.times(random.pick([1, 1, 3]), () => randomJob(random, group, 10));
      const jobs = drawn.map(({ job }) => (isLatin1 ? { ...job, font: "latin1" } : job));
      const { code, files } = compileTogether(jobs, kind, format);
      const minified = ALL_MINIFIERS[name](code, format);
      expect(usedBeforeVar(minified), minified).toEqual([]);

      const { tag } = group.at(-1);
      const second = files[tag] ? JSON.parse(files[tag]) : tag;
      const textsOf = (source) => {
        const context = { exports: {} };
        runInNewContext(source, context);
        const functions = format === "cjs" ? context.exports : context;
        return drawn.map(({ amounts }, index) =>
          amounts.map((amount) => functions[`job${index}`](amount, second)),
        );
      };
      expect(textsOf(minified), minified).toEqual(textsOf(code));
    }
  },
);
