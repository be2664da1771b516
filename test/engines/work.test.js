// No input may take quadratic work. QuickJS counts it: the engine asks whether to stop after every so
// many calls, turns of a loop and steps of a regular expression, however busy the machine is.

import { afterAll, expect, test } from "vitest";
import { bytesToFirstParse } from "../../bench/first-parse.js";
import { bundleApp } from "../../scripts/bundle-size.js";
import { requireTool } from "../../scripts/install.js";
import { readCases } from "../support/cases.js";
import { mutate } from "../support/fuzz.js";
import { FIELDS } from "../support/names.js";
import { createRandom } from "../support/random.js";

/** A tenth of what the cheapest quadratic work on 9,000 characters takes. */
const LINEAR = 400;

/** The parser of locales takes more, since it looks at each character in script and not in a pattern. */
const WITH_WORDS = 1000;

const context = (await requireTool("engines")("quickjs-emscripten").getQuickJS()).newContext();
afterAll(() => context.dispose());

function workOf(code, most = WITH_WORDS) {
  let work = 0;
  context.runtime.setInterruptHandler(() => ++work > most);
  const result = context.evalCode(
    `try { ${code} } catch (error) { if (!(error instanceof RangeError)) throw error; }`,
  );
  if (work > most) result.dispose();
  else context.unwrapResult(result).dispose();
  return work;
}

workOf(
  bundleApp(`import * as main from "cldr-duration";
    import { createDurationFormat } from "cldr-duration/intl";
    ${["en", "ru", "he", "fi", "sw", "ja", "is", "fr"].map((tag) => `import ${tag} from "cldr-duration/locale/${tag}";`).join("")}
    Object.assign(globalThis, main, { en, ru, he, fi, sw, ja, is, fr, DurationFormat: createDurationFormat([en]) });`),
);

test.each([
  '/0+$/.test("0".repeat(9000) + 1)',
  "for (var i = 0; i < 9000; i++) for (var j = 0; j < i; j++);",
])("the count finds the quadratic work of %s", (code) => {
  expect(workOf(code)).toBeGreaterThan(WITH_WORDS);
});

const textsIn = (names, key) =>
  names.flatMap((name) => readCases(name).map((row) => row[key])).filter((text) => typeof text === "string");
const PIECES = [..."0159 .,:/-+mhsdPT@½\u200e\u00a0", "000", " 1/2", "1m"];

/** By call: texts that it reads, and more pieces to repeat in them. */
const READERS = [
  ...["en", "ru", "he", "fi", "sw", "ja"].map((tag) => [
    `parseLocalizedDuration(text, ${tag})`,
    textsIn(["typed"], "text"),
    [],
  ]),
  ...["go", "protobuf", "dotnet", "python", "postgres"].map((format) => [
    `parseSystemDuration(text, "${format}")`,
    textsIn(["systems"], "text"),
    [],
  ]),
  ["parseDuration(text)", ["P1W", "PT1.5S", "P1Y2DT3H"], [..."MSW"]],
  ["humanize(text, en)", ["P1W", "PT1.5S", "1.5e3"], [..."MSe"]],
  [
    "durationBetween(0, text)",
    textsIn(["dates", "more-dates"], "date"),
    [..."Z([])", " Jun", "GMT", "[u-ca=", " m=+", " 2026"],
  ],
  ...["matchLocale(text, [en])", "new DurationFormat(text)"].map((call) => [
    call,
    ["en", "en-u-nu-thai", "en-t-de", "en-x-a"],
    [..."_#a", "en", "-u", "-t", "-x", "-nu", "-h0", "-abc", "-latin", "-1996"],
  ]),
];

test.each(READERS)("%s is not quadratic in any repeated piece", (call, texts, ownPieces) => {
  const most = call.startsWith("parseLocalizedDuration") ? WITH_WORDS : LINEAR;
  const random = createRandom(`${process.env.SEED ?? ""} ${call}`);
  const pieces = [...PIECES, ...ownPieces, ...ownPieces];
  for (let run = 0; run < 150; run++) {
    const piece = random.pick(pieces) + random.pick(["", random.pick(pieces)]);
    const [text, place] = [random.pick(texts), random.below(100)];
    const long = mutate(text, [place, 0, piece.repeat(9500 / piece.length)]);
    const work = workOf(`var text = ${JSON.stringify(long)}; ${call}`);
    expect(work, JSON.stringify({ text, place, piece })).toBeLessThanOrEqual(most);
  }
});

const EVERY_WORD_IS_X = JSON.stringify({ words: Object.fromEntries(FIELDS.map((name) => [name, ["x"]])) });

test.each([
  ...[
    "'1x '.repeat(4) + '1.' + '3'.repeat(9000) + 'x'",
    "('0'.repeat(1900) + '1x ').repeat(5)",
    "'1x '.repeat(3000)",
  ].map((text) => `parseLocalizedDuration(${text}, en, ${EVERY_WORD_IS_X})`),
  ...["maxFraction(2)", "maxSignificantDigits(999)", "increment(0.07)", "unlimited()"].flatMap((precision) =>
    ["'9'.repeat(9990) + '.999'", "'1.5' + '0'.repeat(9990) + 1", "1 + '0'.repeat(9990) + 'e9999'"].map(
      (text) =>
        `new NumberFormatter(is, { precision: Precision.${precision}, unit: "hour" }).format(${text})`,
    ),
  ),
  ...["'1e999999999'", "'1'.repeat(1e7)", "'1'.repeat(9999) + 'x'"].map(
    (text) => `new NumberFormatter(en).format(${text})`,
  ),
])("nor is %s", (code) => {
  expect(workOf(code)).toBeLessThanOrEqual(LINEAR);
});

/** The work for ten times the length, against that for the length. It is 10 where work is linear, and 100 where it is quadratic. */
const growthOf = (codeFor, length) => workOf(codeFor(length * 10), 1e6) / workOf(codeFor(length), 1e6);

test.each([
  ...[
    "1",
    "-",
    " ",
    "1 ",
    "1-",
    "1.",
    "1/2 ",
    "min ",
    "1 min ",
    "1h",
    "1-2 min, ",
    "2-1 h ",
    "1 à ",
    "de ",
    "1 et demi",
    "\n",
    "½",
  ].map((piece) => ["fr", piece]),
  ["fr", "1 h 1/2 "],
  ["ja", "1分半〜"],
  ["ja", "1、2分"],
  ["sw", "saa "],
])("the finder's work in %s grows in step with 100,000 characters of %j", (tag, piece) => {
  workOf(`findDurations("1 h", ${tag})`);
  const codeFor = (length) =>
    `findDurations(${JSON.stringify(piece)}.repeat(${Math.floor(length / piece.length)}), ${tag})`;
  expect(growthOf(codeFor, 10_000)).toBeLessThan(13);
});

test.each(["en", "sw"])("building a parser for %s takes work in step with a word's length", (tag) => {
  const codeFor = (length) => `new DurationParser(${tag}, { words: { days: ["x".repeat(${length})] } })`;
  expect(growthOf(codeFor, 2000)).toBeLessThan(13);
});

test("Hermes allocates under 450 KB up to a first parse", async () => {
  const bytes = await bytesToFirstParse();
  expect(bytes).toBeGreaterThan(10_000);
  expect(bytes).toBeLessThan(450_000);
});
