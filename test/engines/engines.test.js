import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { lowerToEs5 } from "../../scripts/build/es5.ts";
import { bundleApp } from "../../scripts/bundle-size.js";
import { runDuktape, runHermes, runQuickJs } from "../../scripts/engines.js";
import { run } from "../cli/run.js";
import { library } from "../support/library.js";
import { CASES } from "./cases.js";
import { runAll } from "./driver.js";

const tags = [...new Set(CASES.map(({ locale }) => locale))];
const locales = Object.fromEntries(await Promise.all(tags.map(async (tag) => [tag, await loadLocale(tag)])));
const onNode = runAll(library, locales, CASES);

const driver = bundleApp(
  `import { runAll } from "./test/engines/driver.js";
   runAll(CldrDuration, CldrDuration.locales, JSON.parse(${JSON.stringify(JSON.stringify(CASES))})).forEach((line) => print(line));
   print(typeof Intl);
   CldrDuration.installDurationFormat([CldrDuration.locales.en]);
   print(new Intl.DurationFormat().format({ days: 2 }));`,
);
const script = run(["bundle", "--locale", tags.join()]).stdout + lowerToEs5(driver, false);

test("most cases give a result, not an error", () => {
  const errors = onNode.filter((line) => /^(\{"throws"|"syntax"|"ambiguous")/.test(line));
  expect(errors.length).toBeLessThan(0.1 * CASES.length);
});

test.each([
  ["QuickJS", runQuickJs],
  ["Hermes", runHermes],
  ["Duktape", runDuktape],
])("%s prints what Node prints, from the ES5 bundle and frozen locales", async (_name, runScript) => {
  const lines = await runScript(script);
  const different = onNode.flatMap((expected, index) =>
    lines[index] === expected ? [] : { ...CASES[index], expected, actual: lines[index] },
  );
  expect(different.slice(0, 3)).toEqual([]);
  expect(lines.slice(onNode.length)).toEqual(["undefined", "2 days"]);
});
