import { createContext, runInContext } from "node:vm";
import { parse } from "acorn";
import { formatList } from "cldr-duration";
import { availableLocales, loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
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

test("the script is ASCII, carries its licences, and defines one global with the locales asked for", () => {
  const { stdout } = run("bundle --locale en,ru,pt_BR");
  const context = load(stdout);
  expect(stdout.match(/[^\t\n -~]/g)).toBeNull();
  expect(stdout).toMatch(/MIT License[\s\S]+UNICODE LICENSE[\s\S]+make-plural/);
  expect(Object.keys(context)).toEqual(["CldrDuration"]);
  expect(Object.keys(context.CldrDuration).sort()).toEqual(
    [...Object.keys(library).filter((name) => !/RelativeTimeFormat/.test(name)), "locales"].sort(),
  );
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
