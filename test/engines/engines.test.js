import { Humanizer } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { describe, expect, test } from "vitest";
import { lowerToEs5 } from "../../scripts/build/es5.ts";
import { bundleApp } from "../../scripts/bundle-size.js";
import { runDuktape, runHermes, runMuJs, runNjs, runQml, runQuickJs } from "../../scripts/engines.js";
import { run } from "../cli/run.js";
import { compileScript, randomAmount, randomCompileOptions } from "../support/compiled.js";
import { library } from "../support/library.js";
import { createRandom } from "../support/random.js";
import { CASES, longCases } from "./cases.js";
import { runAll, toAscii } from "./driver.js";

const asOneScript = (runScript) => (code, _names, script) => runScript(code + script);

/** Each runs the code of a library, which declares some names, and then a script. */
const ENGINES = {
  QuickJS: asOneScript(runQuickJs),
  Hermes: asOneScript(runHermes),
  Duktape: asOneScript(runDuktape),
  MuJS: asOneScript(runMuJs),
  njs: asOneScript(runNjs),
  QML: runQml,
};

const tags = [...new Set(CASES.map(({ locale }) => locale))];
const locales = Object.fromEntries(await Promise.all(tags.map(async (tag) => [tag, await loadLocale(tag)])));
const linesOnNode = (cases) => {
  const lines = [];
  runAll(library, locales, cases, (line) => lines.push(line));
  return lines;
};

const bundle = run(["bundle", "--features", "all", "--locale", tags.join()]).stdout;
const withDriver = (code) =>
  lowerToEs5(bundleApp(`import { runAll, toAscii } from "./test/engines/driver.js"; ${code}`));

function batchOf(cases) {
  const parsed = `JSON.parse(${JSON.stringify(JSON.stringify(cases))})`;
  const script = withDriver(`runAll(CldrDuration, CldrDuration.locales, ${parsed}, print);`);
  return { cases, script, expected: linesOnNode(cases) };
}

// njs collects no garbage, so one script cannot run them all.
const BATCH_SIZE = 1000;
const batches = Array.from({ length: Math.ceil(CASES.length / BATCH_SIZE) }, (_, index) =>
  batchOf(CASES.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE)),
);

const random = createRandom("compiled on engines");
const compiled = ["en", "ru", "ar-EG", "hi", "ff-Adlm", "he", "es", "fi"].flatMap((tag) =>
  random.times(15, (index) => {
    const options = randomCompileOptions(random, tag);
    const amounts = [0, 1e15 - 1, ...random.times(30, () => randomAmount(random, options))];
    return { locale: locales[tag], name: `${tag.slice(0, 2)}${index}`, options, amounts };
  }),
);

const MINI_TAGS = ["en", "ru", "ar-EG", "hi", "ff-Adlm", "he"];
const miniBundle = run(["bundle", "--features", "mini", "--locale", MINI_TAGS.join()]).stdout;
const miniCalls = MINI_TAGS.flatMap((tag) =>
  random.times(60, () => {
    const { style, units, maxUnits, roundingMode } = randomCompileOptions(random, tag);
    const now = Date.UTC(2026, random.below(12), 28 + random.below(4));
    const date = now + random.pick([1, -1]) * random.below(10 ** (1 + random.below(9))) * 97;
    return [
      {
        name: "humanize",
        tag,
        input: randomAmount(random, {}),
        options: { style, units, maxUnits, roundingMode },
      },
      { name: "formatRelative", tag, input: date, options: { now, style: random.pick(["long", "compact"]) } },
    ];
  }),
).flat();

/** A failure shows each case with its text around the first difference. */
function expectLines(lines, expected, cases) {
  const different = expected.flatMap((line, index) => {
    const actual = lines[index] ?? "";
    if (actual === line) return [];
    const start = Math.max([...line].findIndex((character, place) => character !== actual[place]) - 40, 0);
    const [wanted, got] = [line, actual].map((text) => text.slice(start, start + 100));
    return `${JSON.stringify(cases[index])?.slice(0, 300)}: expected ${wanted}, got ${got}`;
  });
  expect(different.slice(0, 5), `${different.length} differ`).toEqual([]);
  expect(lines).toHaveLength(expected.length);
}

test("most cases give a result, not an error", () => {
  const errors = batches
    .flatMap(({ expected }) => expected)
    .filter((line) => /^(\{"throws"|"syntax"|"ambiguous")/.test(line));
  expect(errors.length).toBeLessThan(0.1 * CASES.length);
});

describe.each(Object.entries(ENGINES))("%s", (name, runWith) => {
  test("prints what Node prints, from the ES5 bundle and frozen locales", async () => {
    // MuJS's regular expressions throw at a run of 1,024 characters.
    const longest = batchOf(longCases(name === "MuJS" ? 900 : 9990));
    for (const { cases, script, expected } of [...batches, longest])
      expectLines(await runWith(bundle, ["CldrDuration"], script), expected, cases);
  });

  test("runs the light entry, which prints what the full one does", async () => {
    const script = withDriver(`JSON.parse(${JSON.stringify(JSON.stringify(miniCalls))}).forEach((call) => {
      print(toAscii(JSON.stringify(CldrDuration[call.name](call.input, CldrDuration.locales[call.tag], call.options))));
    });`);
    const expected = miniCalls.map(({ name, input, tag, options }) =>
      toAscii(JSON.stringify(library[name](input, locales[tag], options))),
    );
    expectLines(await runWith(miniBundle, ["CldrDuration"], script), expected, miniCalls);
  });

  test("runs compiled functions, which print what Humanizer does", async () => {
    const code = compiled.map(({ locale, options, name }) => compileScript(locale, options, name)).join("");
    const calls = compiled.map(
      ({ name, amounts }) => `print(toAscii(JSON.stringify([${amounts}].map(${name}))));`,
    );
    const expected = compiled.map(({ locale, options, amounts }) => {
      const humanizer = new Humanizer(locale, options);
      return toAscii(JSON.stringify(amounts.map((amount) => humanizer.format(amount))));
    });
    const lines = await runWith(
      code,
      compiled.map(({ name }) => name),
      withDriver(calls.join("")),
    );
    expectLines(
      lines,
      expected,
      compiled.map(({ name, options }) => ({ name, options })),
    );
  });
});

// QML lets no script add a global.
test.each(Object.keys(ENGINES).filter((name) => name !== "QML"))(
  "%s gets an Intl from the polyfills",
  async (name) => {
    const script = `print(typeof Intl);
    CldrDuration.installDurationFormat([CldrDuration.locales.en]);
    CldrDuration.installRelativeTimeFormat([CldrDuration.locales.en]);
    print(new Intl.DurationFormat().format({ days: 2 }));
    print(new Intl.RelativeTimeFormat().format(-1.5, "days"));`;
    expect(await ENGINES[name](bundle, [], script)).toEqual(["undefined", "2 days", "1.5 days ago"]);
  },
);
