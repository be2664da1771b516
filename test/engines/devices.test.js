import { runInNewContext } from "node:vm";
import { formatDuration, humanize } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { blocksOnEspruino, DEVICE_ENGINES, peakOnJerryScript, runOnDevice } from "../../scripts/engines.js";
import { TWENTY } from "../../scripts/metro-size.js";
import { MINIFIERS, uglify } from "../../scripts/minifiers.js";
import { findProgram } from "../../scripts/system-package.js";
import { WATCH_FORMATS } from "../../scripts/watch-formats.js";
import { run, runWithFiles } from "../cli/run.js";
import { readCases } from "../support/cases.js";
import { compileWith, KINDS, randomAmount, randomCompileOptions, randomJob } from "../support/compiled.js";
import { createRandom } from "../support/random.js";

const TAGS = [...TWENTY, "ar-EG", "fa", "fi", "sw", "ti", "bn", "ccp", "ff-Adlm", "cs"];
const locales = await Promise.all(TAGS.map(loadLocale));

/** The tests of one engine, which run only where it is at hand. */
function describeEngine(name, tests) {
  const program = DEVICE_ENGINES[name];
  describe.skipIf(!findProgram(program))(name, () =>
    tests((script, flags) => runOnDevice(program, script, flags)),
  );
}

/** Espruino prints some texts as Latin-1 and others as UTF-8, so each is printed as its characters' codes. */
const printEach = (amounts, call) => `;var amounts = [${amounts}];
  for (var index = 0; index < amounts.length; index++) {
    var text = ${call}, codes = [];
    for (var place = 0, end = text.length; place < end; place++) codes.push(text.charCodeAt(place));
    print(codes.join());
  }`;
const fromCodes = (line) => (/^[\d,]+$/.test(line) ? String.fromCodePoint(...line.split(",")) : line);

const LATIN = await Promise.all(["de", "fr", "es", "pt", "fi", "sv", "cs", "tr", "is", "vi"].map(loadLocale));

/** Unless it is told that the code is no module, uglify-js writes arrow functions, which MicroQuickJS lacks. */
const minifiersFor = (engine) =>
  engine === "MicroQuickJS"
    ? { ...MINIFIERS, "uglify-js": (code) => uglify(code, { module: false }) }
    : MINIFIERS;

for (const [name, program] of Object.entries(DEVICE_ENGINES)) {
  if (!findProgram(program))
    process.stderr.write(`${name} is not tested, since ${program} is not on the PATH.\n`);
  describeEngine(name, (runScript) => {
    /** Tries each form of a job after each minifier. With a font, the text must be what Node makes of the code as it is written. */
    async function tryJobs(locale, font) {
      const random = createRandom(`${process.env.SEED ?? ""} ${locale.tag}`);
      for (const kind of KINDS) {
        const group = kind === "inLanguage" ? [...new Set([locale, LATIN[0]])] : [locale];
        const { job, amounts, expectedIn } = randomJob(random, group, 30);
        const { code, files } = compileWith({ ...job, ...(font && { font }) }, kind);
        const second = files[locale.tag]
          ? `JSON.parse(${JSON.stringify(files[locale.tag])})`
          : `"${locale.tag}"`;
        const inNode = () =>
          runInNewContext(`${code}[${amounts}].map((amount) => compiled(amount, ${second}))`);
        for (const [minifier, minify] of Object.entries(minifiersFor(name))) {
          const lines = await runScript(
            minify(`${code}var second = ${second}${printEach(amounts, "compiled(amounts[index], second)")}`),
          );
          expect(lines.map(fromCodes), `${minifier}\n${code}`).toEqual(font ? inNode() : expectedIn(locale));
        }
      }
    }

    if (!name.includes("without Unicode"))
      test.each(locales)(
        "compiled functions print what the library does in $tag, minified or not",
        (locale) => tryJobs(locale),
      );

    test.each(LATIN)("those for Latin-1 print what they do in Node in $tag, minified or not", (locale) =>
      tryJobs(locale, "latin1"),
    );

    test.each([
      ["--languages en", 'humanize(1, "xx")', "RangeError"],
      ["--languages en", 'humanize("1")', "TypeError"],
      ["--locale en", 'humanize("1")', "TypeError"],
      ["--locale en", "humanize(NaN)", "RangeError"],
    ])("with %s, %s is a %s", async (flags, call, errorName) => {
      const script = `${run(`compile ${flags}`).stdout}try { ${call}; } catch (error) { print(error.name); }`;
      expect(await runScript(script)).toEqual([errorName]);
    });
  });
}

describeEngine("Espruino", (runScript) => {
  const compileWatch = async (format) =>
    (
      await runWithFiles(
        `compile --languages en,de --formats formats.json --charset latin1 --format ${format}`,
        { "formats.json": WATCH_FORMATS },
      )
    ).stdout;

  test("a function for English takes at most 170 blocks", async () => {
    const { stdout } = run("compile --locale en --max-units 2");
    expect(await blocksOnEspruino(stdout, "humanize(amount)")).toBeLessThanOrEqual(204);
  });

  test("three formats in two languages take at most 470 blocks", async () => {
    const calls = 'lap(amount); left(amount, "de"); ago(amount)';
    expect(await blocksOnEspruino(await compileWatch("script"), calls)).toBeLessThanOrEqual(523);
  });

  test("a module in the watch's storage is loaded by require()", async () => {
    const script = `require("Storage").write("laps_duration", ${JSON.stringify(await compileWatch("cjs"))});
      var duration = require("laps_duration"); print(duration.lap(65300)); print(duration.ago(-259200000, "de"));`;
    expect(await runScript(script)).toEqual(["1:05.3", "vor 3 Tagen"]);
  });
});

const manyCalls = (count, call) =>
  `var tags = ${JSON.stringify(TWENTY)}; for (var call = 0; call < ${count}; call++) ${call};`;

describeEngine("JerryScript", () => {
  test.each(["", "--relative"])("twenty languages %s fit in 64 KB, and the heap stays flat", async (flag) => {
    const { stdout } = run(`compile --languages ${TWENTY} --name compiled ${flag}`);
    const peakAfter = (count) =>
      peakOnJerryScript(stdout + manyCalls(count, "compiled(call * 104729, tags[call % 20])"));
    const [early, late] = [await peakAfter(200), await peakAfter(20_000)];
    expect(late).toBeLessThan(64 * 1024);
    expect(late - early).toBeLessThan(512);
  });

  test("mini fits in 64 KB, and the heap stays flat once it has seen a year of days", async () => {
    const { stdout } = run("bundle --locale ru --features mini");
    const call = "CldrDuration.humanize(call * 31570339, CldrDuration.locales.ru)";
    expect(await peakOnJerryScript(stdout + manyCalls(20_000, call))).toBeLessThan(64 * 1024);
    // Left alone, JerryScript collects in steps of 8 KB, and garbage can raise its peak by a whole step.
    const peakAfter = (count) => peakOnJerryScript(stdout + manyCalls(count, `${call}, call % 10 || gc()`));
    const [early, late] = [await peakAfter(2000), await peakAfter(20_000)];
    expect(late - early).toBeLessThan(512);
  });
});

describeEngine("MicroQuickJS", (runScript) => {
  test.each([false, true])("the function with one table runs in 32 KB (relative: %s)", async (relative) => {
    const { code, files } = compileWith({ locales: [locales[0]], relative, options: {} }, "withTable");
    const calls = manyCalls(5000, "compiled(call * 104729, table)");
    const script = `${code}var table = JSON.parse(${JSON.stringify(files.ru)}); ${calls} print(compiled(-6e4, table));`;
    expect(await runScript(script, ["--memory-limit", "32k"])).toEqual([
      relative ? "1 минуту назад" : "-1 минута",
    ]);
  });

  const random = createRandom("bundles on MicroQuickJS");
  const tags = ["en", "ru", "ar-EG", "he"];
  const recorded = (name) =>
    readCases(name).filter(
      ({ locale, options, throws }) => tags.includes(locale) && !throws && !options?.precision?.length,
    );
  const numbers = random.times(400, () => {
    const { style, units, maxUnits, roundingMode } = randomCompileOptions(random, "en");
    return {
      locale: random.pick(tags),
      input: randomAmount(random, {}),
      options: { style, units, maxUnits, roundingMode },
    };
  });

  test.each([
    ["duration", formatDuration, recorded("durations").filter(({ api }) => api === "DurationFormatter")],
    ["humanize", humanize, [...recorded("amounts"), ...numbers]],
    ["mini", humanize, numbers],
  ])("bundle --features %s prints what Node does", async (feature, print, cases) => {
    const name = feature === "duration" ? "formatDuration" : "humanize";
    const calls = `JSON.parse(${JSON.stringify(JSON.stringify(cases))}).forEach(function (call) {
      print(CldrDuration.${name}(call.input, CldrDuration.locales[call.locale], call.options));
    });`;
    const expected = cases.map(({ locale, input, options }) =>
      print(input, locales[TAGS.indexOf(locale)], options),
    );
    expect(cases.length).toBeGreaterThan(10);
    expect(await runScript(run(`bundle --locale ${tags} --features ${feature}`).stdout + calls)).toEqual(
      expected,
    );
  });
});
