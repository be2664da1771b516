import { createContext, runInContext } from "node:vm";
import { parse } from "acorn";
import { formatList } from "cldr-duration";
import { availableLocales, loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { ENTRIES } from "../../scripts/build/layout.js";
import { readCases } from "../support/cases.js";
import { library } from "../support/library.js";
import { runCase } from "../support/run-case.js";
import { run } from "./run.js";

/** Runs a script in a realm that has lost what ES5 engines lack. */
function load(script) {
  const context = createContext();
  runInContext(
    'for (const name of "Intl BigInt Symbol Map Set WeakMap Reflect Promise globalThis".split(" ")) delete this[name]',
    context,
  );
  runInContext(script, context);
  return context;
}

const DEFAULT_NAMES =
  `DurationFormatter Humanizer NumberFormatter Precision createDurationFormat customizeLocale
  durationTotal formatDuration formatList hasWords humanize installDurationFormat locales matchLocale matchTag parseDuration
  pluralCategory splitDuration`.split(/\s+/);

test("the script is ASCII, carries its licences, and defines one global with the locales asked for", () => {
  const { stdout } = run("bundle --locale en,ru,pt_BR");
  const context = load(stdout);
  expect(stdout.match(/[^\t\n -~]/g)).toBeNull();
  expect(stdout).toMatch(/MIT License[\s\S]+UNICODE LICENSE[\s\S]+make-plural/);
  expect(Object.keys(context)).toEqual(["CldrDuration"]);
  expect(Object.keys(context.CldrDuration).sort()).toEqual(DEFAULT_NAMES);
  expect(stdout).not.toMatch(/last month/);
  expect(Object.keys(context.CldrDuration.locales)).toEqual(["en", "ru", "pt-BR"]);

  runInContext("CldrDuration.installDurationFormat([CldrDuration.locales.ru])", context);
  expect(runInContext('new Intl.DurationFormat("ru", { style: "long" }).format("PT2H")', context)).toBe(
    "2 часа",
  );
  expect(() => runInContext("Intl.DurationFormat()", context)).toThrow(/class/);
});

test("with every locale it is still ES5, and prints what the modules do", async () => {
  const { stdout } = run(["bundle", "--locale", availableLocales.join()]);
  expect(() => parse(stdout, { ecmaVersion: 5 })).not.toThrow();
  const { CldrDuration } = load(stdout);

  for (const testCase of readCases("durations")) {
    const { text, throws } = runCase(CldrDuration, CldrDuration.locales[testCase.locale], testCase);
    expect({ text, throws }).toEqual({ text: testCase.text, throws: testCase.throws });
  }
  for (const tag of availableLocales) {
    const locale = await loadLocale(tag);
    expect(CldrDuration.humanize(93_784_000, CldrDuration.locales[tag])).toBe(
      library.humanize(93_784_000, locale),
    );
    expect(CldrDuration.formatList(["a", "i"], CldrDuration.locales[tag], { type: "and" })).toBe(
      formatList(["a", "i"], locale, { type: "and" }),
    );
  }
});

/** By feature: uses of every part of a locale that it reads, with their results. */
const USES = {
  duration: [
    ['formatDuration({ hours: 2, minutes: 5 }, fi, { list: "and" })', "2 tuntia ja 5 minuuttia"],
    ['new DurationFormatter(fi, { style: "digital" }).formatToParts({ hours: 2, minutes: 5 })[1].value', "."],
  ],
  humanize: [['humanize("PT1.5H", fi, { style: "digital" }) + humanize(1000, fi)', "1.30.001 sekunti"]],
  number: [
    [
      'new NumberFormatter(fi, { unit: "hour", unitWidth: "long", precision: Precision.integer() }).format(1.2)',
      "1 tunti",
    ],
  ],
  match: [
    ['matchLocale("iw-IL", [fi, locales.he]).tag', "he"],
    ["hasWords(fi)", true],
  ],
  iso: [['formatIsoDuration(parseDuration("PT90M"))', "PT1H30M"]],
  between: [['durationBetween("2008-06-15", "2026-06-15").years', 18]],
  relative: [
    ['formatRelative(0, fi, { now: 7500000, frame: "none" })', "2 tuntia"],
    ["formatRelative(0, fi, { now: 7500000, maxUnits: 2 })", "2 tuntia ja 5 minuuttia sitten"],
  ],
  range: [['humanizeRange("PT5M", "PT10M", fi)', "5–10 minuuttia"]],
  parse: [
    [
      'parseLocalizedDuration("2 päivää ja 1.02.03", fi).minutes + parseSystemDuration("1s", "go").seconds',
      3,
    ],
    ['parseLocalizedDuration("2 päivän", fi).days', 2],
  ],
  find: [
    ['findDurations("Keitä 10–15 minuuttia.", fi)[0].to.minutes', 15],
    ['parseDurationRange("2 tai 3 päivää", fi).from.days', 2],
  ],
  mini: [
    [
      "humanize(7440000, fi, { style: 'digital' }) + formatRelative(0, fi, { now: 72e5 })",
      "2.04.002 tuntia sitten",
    ],
  ],
  customize: [['customizeLocale(fi, { units: { long: { days: "{0} pv" } } }).tag', "fi"]],
  intl: [
    ['new (createDurationFormat([fi, locales.he]))("iw", { style: "long" }).format({ hours: 2 })', "שעתיים"],
  ],
  "intl/relative": [
    ['new (createRelativeTimeFormat([locales.he, fi]))("fin").format(-2, "hour")', "2 tuntia sitten"],
  ],
};

test.each(ENTRIES)("--features %s has that entry's names alone, and works", async (feature) => {
  const { CldrDuration } = load(run(`bundle --locale fi,he --features ${feature}`).stdout);
  const names = Object.keys(await import(/* @vite-ignore */ `cldr-duration/${feature}`));
  expect(Object.keys(CldrDuration).sort()).toEqual([...names, "locales"].sort());
  const scope = createContext({ ...CldrDuration, fi: CldrDuration.locales.fi });
  for (const [use, result] of USES[feature]) expect(runInContext(use, scope)).toBe(result);
});

test("--features all has every name, and an unknown feature is refused", () => {
  const { CldrDuration } = load(run("bundle --features all").stdout);
  expect(Object.keys(CldrDuration).sort()).toEqual([...Object.keys(library), "locales"].sort());
  expect(CldrDuration.humanize("PT1M", CldrDuration.locales.en)).toBe("1 minute");
  expect(run("bundle --features mini,humanize").stderr).toMatch(/mini alone/);
  expect(run("bundle --features duration,dates").stderr).toMatch(
    /--features must be one of duration.*"dates"/,
  );
});

test("a script has only the locale data that its features read", () => {
  const { stdout } = run("bundle --locale en --features duration");
  expect(stdout).toMatch(/MIT License[\s\S]+UNICODE LICENSE[\s\S]+make-plural/);
  expect(stdout).not.toMatch(/ago|aliases/);
  expect(run("bundle --locale de --features intl/relative").stdout).not.toMatch(/Millisekunden/);
});

test("a script that is run inside a function still defines the global", () => {
  expect(Object.keys(load(`(function () {${run("bundle").stdout}})()`))).toEqual(["CldrDuration"]);
});

test("--format esm exports the same names", async () => {
  const module = await import(
    `data:text/javascript,${encodeURIComponent(run("bundle --format esm").stdout)}`
  );
  expect(Object.keys(module).sort()).toEqual(DEFAULT_NAMES);
  expect(module.humanize(1000, module.locales.en)).toBe("1 second");
  expect(globalThis.CldrDuration).toBeUndefined();
});

test("a script has nothing that keeps MicroQuickJS from loading it", () => {
  const { stdout } = run("bundle --features duration,humanize");
  expect(new Set(stdout.match(/catch ?\(\w+/g))).toEqual(new Set(["catch(ignored", "catch (readOnly"]));
  const context = createContext();
  runInContext(
    `delete Object.freeze; delete Object.getOwnPropertyNames; Date = { now: Date.now }; ${stdout}`,
    context,
  );
  expect(runInContext("CldrDuration.humanize({ minutes: 90 }, CldrDuration.locales.en)", context)).toBe(
    "1 hour, 30 minutes",
  );
});
