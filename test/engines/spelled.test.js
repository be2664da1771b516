import { expect, test } from "vitest";
import { lowerToEs5 } from "../../scripts/build/es5.ts";
import { bundleApp } from "../../scripts/bundle-size.js";
import { runDuktape, runHermes, runMuJs, runQuickJs } from "../../scripts/engines.js";
import { bundleWithMetro } from "../../scripts/metro.js";
import { readCases } from "../support/cases.js";

const CASES = ["spelled", "finding"].flatMap(readCases).filter(({ orNothing }) => !orNothing);
const TAGS = [...new Set(CASES.map(({ locale }) => locale))];

/** An app that prints each case's ends as JSON, without the fields that are zero. */
const APP = `import { findDurations, parseDurationRange, parseLocalizedDuration } from "cldr-duration";
  ${TAGS.map((tag) => `import ${tag} from "cldr-duration/locale/${tag}"; import ${tag}Words from "cldr-duration/spelled/${tag}";`).join("\n")}
  var calls = { findDurations, parseDurationRange, parseLocalizedDuration };
  var locales = { ${TAGS} };
  var words = { ${TAGS.map((tag) => `${tag}: ${tag}Words`)} };
  ${JSON.stringify(CASES)}.forEach(function (item) {
    var options = item.options || {};
    if (options.spelled) options.spelled = words[item.locale];
    var result = calls[item.call](item.input, locales[item.locale], options);
    var ends = item.finds ? result.map(function (found) { return [found.from, found.to]; }) : result;
    print(JSON.stringify(ends, function (key, value) { return value === 0 ? undefined : value; }));
  });`;

const EXPECTED = CASES.map(({ gives, finds }) => gives ?? finds.map(([, from, to = from]) => [from, to]));

// njs 0.7 misreads a script with a function inside an array, as some locales have, so it runs only what `bundle` writes.
test.each([
  ["QuickJS", runQuickJs],
  ["Hermes", runHermes],
  ["Duktape", runDuktape],
  ["MuJS", runMuJs],
])("%s reads and finds every case, with digits and with words", async (_, run) => {
  expect((await run(lowerToEs5(bundleApp(APP)))).map((line) => JSON.parse(line))).toEqual(EXPECTED);
});

test("so does Hermes, from Metro's bundle", async () => {
  const { code } = await bundleWithMetro(APP);
  expect((await runHermes(code)).map((line) => JSON.parse(line))).toEqual(EXPECTED);
});
