import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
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

test.each([
  [
    "--languages ru,pt_BR --max-units 2",
    'humanize(7440000) + humanize(6e4, "pt-BR")',
    "2 часа 4 минуты1 minuto",
  ],
  [
    "--relative --locale de --now-below 5000",
    "formatRelative(-2592e5) + formatRelative(4999)",
    "vor 3 Tagenjetzt",
  ],
  ["--languages en,iw", 'humanize(72e5, "iw") + humanize(72e5, "he")', "שעתייםשעתיים"],
  [
    "--languages iw,he,HE,en",
    'humanize(72e5, "iw") + humanize(72e5, "HE") + humanize(72e5)',
    "שעתיים".repeat(3),
  ],
  [
    "--languages en,pt_BR.UTF-8,zh-TW",
    'humanize(6e4, "pt_BR.UTF-8") + humanize(6e4, "zh-TW")',
    "1 minuto1 分鐘",
  ],
  ["--languages en,iw --style digital", 'humanize(65e3, "iw")', "1:05"],
  [
    "--languages ar-EG-u-nu-latn,ar-EG --style digital",
    'humanize(65e3, "ar-EG-u-nu-latn") + humanize(65e3, "ar-EG")',
    "1:05١:٠٥",
  ],
  ["--relative --languages en,ar --input-unit seconds", 'formatRelative(7200, "ar")', "خلال ساعتين"],
  ["--locale en --style digital --precision fixedFraction(1)", "humanize(65000)", "1:05.0"],
  ["--locale de --style digital --precision 2", "humanize(65509) + humanize(5e3)", "1:05,50:05"],
  ["--locale en --zeros show --max-units 2", "humanize(36e5)", "1 hour, 0 minutes"],
  ["--locale en --units minutes --less-than <{0}", "humanize(2e4)", "<1 minute"],
  ["--locale en --style narrow --min-integer-digits 2 --no-pad-first-field", "humanize(396e4)", "1h 06m"],
  ["--locale de --format cjs --name left", "exports.left(6e4)", "1 Minute"],
  ["--languages sv --plain --units days", "humanize(-864e8)", "-1 000 dygn"],
])("compile %s", (flags, call, text) => {
  expect(runInNewContext(run(`compile ${flags}`).stdout + call, { exports: {} })).toBe(text);
});

test.each(["<{0}", "it's {0} \\", '"{0}"</script><!--', "{0}\u2028é\n*/"])(
  "--less-than %j stays text",
  (frame) => {
    const { stdout } = run(["compile", "--locale", "en", "--less-than", frame]);
    expect(stdout).not.toMatch(/[^\n -~]|<[/!]/);
    expect(runInNewContext(`${stdout}humanize(0.1)`)).toBe(frame.replace("{0}", "1 millisecond"));
  },
);

test.each([
  ["<{0}", "'<{0}'"],
  ["it's é {0}", "$'it\\x27s \\xC3\\xA9 {0}'"],
])("the header quotes %s for a shell", (frame, word) => {
  expect(run(["compile", "--less-than", frame]).stdout).toContain(` --less-than ${word}\n`);
});

test("--glyphs prints one line in place of the code", () => {
  expect(run("compile --locale en --style digital --glyphs").stdout).toBe("-0123456789:\n");
});

test("--tables writes a file for each language, and a later one fits the first function", () =>
  inTemporaryFolder((folder) => {
    const out = join(folder, "</script>", "tables");
    const compile = (...flags) => run(["compile", "--tables", out, ...flags]).stdout;
    const script = compile("--languages", "ru,pt_BR");
    compile("--languages", "he", "--name", "other", "--format", "esm");
    compile("--locale", "de", "--case", "dative");
    expect(readdirSync(out).sort()).toEqual(["de.json", "he.json", "pt-BR.json", "pt_BR.json", "ru.json"]);
    expect(script).not.toMatch(/script|minuto/);
    const print = (tag) =>
      runInNewContext(`${script}humanize(72e5, ${readFileSync(join(out, `${tag}.json`))})`);
    expect(["ru", "he"].map(print)).toEqual(["2 часа", "שעתיים"]);
    expect(() => print("de")).toThrow(/same release and flags/);
  }));

test.each([
  [["--locale", "en,</script>"]],
  [["--languages", "en,de.</script>"]],
  [["--languages", "en,de\nalert(1)"]],
  [["--languages", "en,tlh"]],
  [["--languages", ","]],
  [["--languages", "en", "--locale", "en"]],
  [["--languages", "de,en", "--case", "dative"]],
  [["--languages", "hi,en", "--numbering-system", "deva"]],
  [["--languages", "en", "--style", "long\n*/"]],
  [["--relative", "--max-units", "2"]],
  [["--relative", "--units", "months"]],
  [["--relative", "--rounding-mode", "ceil"]],
  [["--now-below", "5"]],
])("compile %j is an error of one line, and writes no table", (flags) =>
  inTemporaryFolder((folder) => {
    const { stdout, stderr, status } = run(["compile", "--tables", join(folder, "out"), ...flags]);
    expect([stdout, status, readdirSync(folder)]).toEqual(["", 1, []]);
    expect(stderr).toMatch(/^cldr-duration: .+\n$/);
  }),
);

test("the environment's language reaches the header only as a tag", () => {
  expect(run("compile", { env: { LANG: "de_DE.</script>" } }).stdout).toMatch(/^.*--locale de-DE\n/);
});

test.each([
  ["--precision 1", /--precision.*digital.*bundle.*not run on Espruino/],
  ["--style digital --max-units 2 --precision 1", /--precision.*always ends in seconds/],
  ["--style digital --precision 4", /--precision.*up to 3/],
  ["--style digital --precision minMaxFraction(1,2)", /--precision.*up to 3/],
  ["--style digital --precision maxSignificantDigits(2)", /--precision.*up to 3/],
  ["--style digital --precision increment(0.5)", /--precision.*up to 3/],
  ["--relative --zeros show", /--relative does not take --zeros/],
  ["--charset utf8", /--charset.*latin1, ascii/],
  ["--languages en,el --charset ascii", /el needs the character "η"/],
  ["--features duration", /--features.*bundle/],
  ["--units months,days", /--units.*bundle.*months/],
  ["--units microseconds", /--units.*bundle.*microseconds/],
  ["--input-unit hours", /--input-unit.*bundle.*hours/],
  ["--format umd", /--format.*script, esm, cjs/],
  ["--name a-b", /--name/],
  ["--name class", /--name/],
  ["--name Math", /--name/],
  ["ru", /--locale.*ru/],
])("compile %s is refused by name", (flags, message) => {
  const { stdout, stderr, status } = run(`compile ${flags}`);
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(message);
});
