import { formatDuration, humanize } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { DEVICE_ENGINES, peakOnJerryScript, runOnDevice } from "../../scripts/engines.js";
import { TWENTY } from "../../scripts/metro-size.js";
import { findProgram } from "../../scripts/system-package.js";
import { run } from "../cli/run.js";
import { readCases } from "../support/cases.js";
import { compileWith, randomAmount, randomCompileOptions, randomJob } from "../support/compiled.js";
import { createRandom } from "../support/random.js";

const TAGS = [...TWENTY, "ar-EG", "fa", "fi", "sw", "ti", "bn"];
const locales = await Promise.all(TAGS.map(loadLocale));

/** The tests of one engine, which run only where it is at hand. */
function describeEngine(name, tests) {
  const program = DEVICE_ENGINES[name];
  describe.skipIf(!findProgram(program))(name, () =>
    tests((script, flags) => runOnDevice(program, script, flags)),
  );
}

const printEach = (amounts, call) =>
  `var amounts = [${amounts}]; for (var index = 0; index < amounts.length; index++) print(${call});`;

for (const [name, program] of Object.entries(DEVICE_ENGINES)) {
  if (!findProgram(program))
    process.stderr.write(`${name} is not tested, since ${program} is not on the PATH.\n`);
  describeEngine(name, (runScript) => {
    test.each(locales)("every form of compiled function prints what Node does in $tag", async (locale) => {
      const random = createRandom(`${process.env.SEED ?? ""} ${locale.tag}`);
      for (const kind of random.times(4, () => ["inOneLanguage", "inLanguage", "withTable"]).flat()) {
        const { job, amounts, expectedIn } = randomJob(random, [locale], 40);
        const { code, files } = compileWith(job, kind);
        const second =
          kind === "withTable" ? `JSON.parse(${JSON.stringify(files[locale.tag])})` : `"${locale.tag}"`;
        const lines = await runScript(
          `${code}var second = ${second}; ${printEach(amounts, "compiled(amounts[index], second)")}`,
        );
        expect(lines, JSON.stringify([kind, { ...job, locales: undefined }])).toEqual(expectedIn(locale));
      }
    });

    test("an unknown language is a RangeError", async () => {
      const call = 'try { humanize(1, "xx"); } catch (error) { print(error.name); }';
      expect(await runScript(run("compile --languages en").stdout + call)).toEqual(["RangeError"]);
    });
  });
}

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
    const peakAfter = (count) =>
      peakOnJerryScript(
        stdout + manyCalls(count, "CldrDuration.humanize(call * 31570339, CldrDuration.locales.ru)"),
      );
    const [early, late] = [await peakAfter(2000), await peakAfter(20_000)];
    expect(late).toBeLessThan(64 * 1024);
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
