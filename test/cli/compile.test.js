import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { COMPILED_BUDGET, gzipSize } from "../../scripts/bundle-size.js";
import { run } from "./run.js";

test.each([
  ["--locale ru", 3_720_000, "1 час 2 минуты"],
  ["--locale de --case dative --units days,hours --max-units 1 --rounding-mode ceil", 90e6, "2 Tagen"],
  ["--locale en --style digital --clock hms --pad-clock --input-unit seconds", 65, "00:01:05"],
  ["--locale hi --numbering-system deva --style narrow --list and", 2000, "२ से"],
  ["--locale ar-EG-u-nu-latn --style digital", 65_000, "1:05"],
])("compile %s declares one global", (flags, amount, text) => {
  const context = {};
  runInNewContext(run(`compile ${flags}`).stdout, context);
  expect(Object.keys(context)).toEqual(["humanize"]);
  expect(context.humanize(amount)).toBe(text);
});

test("it starts with a command that makes it again, and its licences", () => {
  const { stdout } = run(["compile", "--units", "hours,\n minutes", "--pad-clock"], {
    env: { LANG: "de_DE.UTF-8" },
  });
  const [, args] = /^\/\/ Made by: cldr-duration (.*)\n\/\/ Licences: MIT.*Unicode/.exec(stdout);
  expect(run(args).stdout).toBe(stdout);
});

test("--name names the global, and --format esm exports the function", async () => {
  expect(runInNewContext(`${run("compile --name formatTime").stdout} formatTime(1000)`)).toBe("1 second");
  const module = await import(
    `data:text/javascript,${encodeURIComponent(run("compile --format esm").stdout)}`
  );
  expect(module.default(1000)).toBe("1 second");
});

test(`ru is at most ${COMPILED_BUDGET} bytes`, () => {
  const { code } = transformSync(run("compile --locale ru").stdout, { minify: true });
  expect(gzipSize(code)).toBeLessThanOrEqual(COMPILED_BUDGET);
});

test.each([
  ["--precision 1", /--precision.*bundle/],
  ["--features duration", /--features.*bundle/],
  ["--units months,days", /--units.*bundle.*months/],
  ["--units microseconds", /--units.*bundle.*microseconds/],
  ["--input-unit hours", /--input-unit.*bundle.*hours/],
  ["--format cjs", /--format.*script, esm/],
  ["--name a-b", /--name/],
  ["--name class", /--name/],
  ["--name Math", /--name/],
  ["ru", /--locale.*ru/],
])("compile %s is refused by name", (flags, message) => {
  const { stdout, stderr, status } = run(`compile ${flags}`);
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(message);
});
