import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { WATCH_FORMATS } from "../../scripts/watch-formats.js";
import { runWithFiles } from "./run.js";

const compile = (flags, formats = WATCH_FORMATS, wording = {}) =>
  runWithFiles(`compile ${flags}`, { "formats.json": formats, "wording.json": wording });

/** The globals of a script, with its `exports` among them. */
function load({ stdout, stderr }) {
  expect(stderr).toBe("");
  const context = {};
  runInNewContext(stdout, Object.defineProperty(context, "exports", { value: context }));
  return context;
}

const textsOf = ({ lap, left, ago }, de) => [
  lap(65_300, de),
  left(20_000, de),
  left(396e4, de),
  ago(-2592e5, de),
  ago(5000, de),
];
const GERMAN = ["1:05,3", "<1 Min.", "1 Std. 6 Min.", "vor 3 Tagen", "jetzt"];

test.each(["script", "cjs"])("--formats with --format %s defines each name and no other", async (format) => {
  const functions = load(
    await compile(`--languages en,de --formats formats.json --format ${format} --charset latin1`),
  );
  if (format === "script") expect(Object.keys(functions).sort()).toEqual(["ago", "lap", "left"]);
  expect(textsOf(functions)).toEqual(["1:05.3", "<1m", "1h 6m", "3 days ago", "now"]);
  expect(textsOf(functions, "de")).toEqual(GERMAN);
});

test("--format esm exports each name", async () => {
  const { stdout } = await compile("--locale de --plain --formats formats.json --format esm");
  const module = await import(`data:text/javascript,${encodeURIComponent(stdout)}`);
  expect([Object.keys(module).sort(), textsOf(module)]).toEqual([["ago", "lap", "left"], GERMAN]);
});

test("one table serves all the formats, and the glyphs cover them", async () => {
  const functions = load(await compile("--languages en --plain --formats formats.json --tables out"));
  const { out } = await compile("--languages de --plain --formats formats.json --tables out --format cjs");
  expect(textsOf(functions, JSON.parse(out["de.json"]))).toEqual(GERMAN);
  const { stdout } = await compile("--locale en --formats formats.json --glyphs");
  expect(stdout).toBe(" ,-.0123456789:<adeghimnorstuwy\n");
});

test("the command's flags are the defaults of the formats that take them", async () => {
  const formats = {
    a: {},
    b: { maxUnits: 3, case: "nominative" },
    c: { relative: true },
    d: { style: "digital" },
  };
  const flags = "--locale de --case dative --max-units 1 --now-below 9000 --input-unit seconds --precision 1";
  const { a, b, c, d } = load(
    await compile(`${flags} --formats formats.json`, { ...formats, d: { style: "digital", maxUnits: 9 } }),
  );
  expect([a(180_000), b(180_000), c(8), c(-180_000), d(65.25)]).toEqual([
    "2 Tagen",
    "2 Tage, 2 Stunden",
    "jetzt",
    "vor 2 Tagen",
    "1:05,2",
  ]);
});

test.each(["script", "cjs"])("a format may have a name that the code would use (%s)", async (format) => {
  const names = [
    "field",
    "group",
    "timeOf",
    "refuse",
    "HOURS",
    "LANGUAGES",
    "wordsOf",
    "time",
    "words",
    "ruForm",
  ];
  const formats = Object.fromEntries(names.map((name) => [name, {}]));
  const functions = load(
    await compile(`--languages en,ru --formats formats.json --format ${format}`, formats),
  );
  if (format === "script")
    expect(names.map((name) => functions[name](72e5))).toEqual(names.map(() => "2 hours"));
  else expect(functions.field(72e5, "ru")).toBe("2 часа");
});

test.each([{ noPadFirstField: true }, { padFirstField: false }])("a format takes %j", async (key) => {
  const formats = { a: { style: "narrow", minIntegerDigits: 2, ...key } };
  expect(load(await compile("--locale en --formats formats.json", formats)).a(396e4)).toBe("1h 06m");
});

test("--wording gives a language the app's words, which stay text", async () => {
  const odd = "\"'\\</script><!--\u2028$&é😀 words ";
  const wording = {
    "pt-BR": {
      units: { compact: { minutes: `{0}${odd}` } },
      list: { compact: odd },
      relative: { long: { now: odd } },
    },
    en: { relative: { long: { past: "{0} back" } } },
  };
  const result = await compile(
    "--languages en,pt_BR --formats formats.json --wording wording.json",
    WATCH_FORMATS,
    wording,
  );
  const { left, ago } = load(result);
  expect(result.stdout).not.toMatch(/[^\n -~]|<[/!]/);
  expect([left(6e4, "pt-BR"), ago(0, "pt-BR"), ago(-72e5), left(6e4)]).toEqual([
    `1${odd}`,
    odd,
    "2 hours back",
    "1m",
  ]);
});

test.each(["iw", "he", "HE"])("%s names one language in --wording, in a call and as a table", async (key) => {
  const wording = { [key]: { units: { long: { hours: "{0} sh" } } } };
  const flags = "--languages en,iw,HE --wording wording.json";
  const { humanize } = load(await compile(flags, {}, wording));
  const withTables = await compile(`${flags} --tables out`, {}, wording);
  expect(["iw", "he", "HE"].map((name) => humanize(18e6, name))).toEqual(["5 sh", "5 sh", "5 sh"]);
  expect(load(withTables).humanize(18e6, JSON.parse(withTables.out["iw.json"]))).toBe("5 sh");
  expect(() => humanize(18e6, "ji")).toThrow("language must be one");
});

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-16LE", (text) => Buffer.from(text, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
])("both files may be %s with a byte-order mark", async (_name, encode) => {
  const files = ['{"a": {}}\r\n', '{"en": {"units": {"long": {"hours": "{0} ч"}}}}'].map((text) =>
    encode(`\ufeff${text}`),
  );
  expect(
    load(await compile("--locale en --formats formats.json --wording wording.json", ...files)).a(72e5),
  ).toBe("2 ч");
});

async function expectRefusal(flags, formats, wording, message) {
  const { stdout, stderr, status, out } = await compile(
    `--languages en,de --tables out ${flags}`,
    formats,
    wording,
  );
  expect([stdout, status, out]).toEqual(["", 1, undefined]);
  expect(stderr).toMatch(/^cldr-duration: .+\n$/);
  expect(stderr).toMatch(message);
}

test.each([
  ["", /formats.json: The file is not JSON/],
  ['{"a": {},\n}', /formats.json: The file is not JSON/],
  [Buffer.from('{"a": {"lessThan": "é{0}"}}', "latin1"), /formats.json: .*UTF-8/],
  ["[]", /formats.json: .*object/],
  ["null", /formats.json: .*object/],
  ["{}", /formats.json: .*object/],
  ['{"a": {}, "a": {}}', /formats.json: The key "a" stands twice/],
  [{ a: "digital" }, /formats.json: a must be an object/],
  [{ a: [] }, /formats.json: a must be an object/],
  [{ "a-b": {} }, /formats.json: .*name.*"a-b"/],
  [{ class: {} }, /formats.json: .*name.*"class"/],
  ['{"__proto__": {}}', /formats.json: .*name.*"__proto__"/],
  [{ a: { "max-units": 2 } }, /formats.json: a: .*maxUnits.*"max-units"/],
  [{ a: { constructor: 2 } }, /formats.json: a: .*"constructor"/],
  [{ a: { locale: "de" } }, /formats.json: a: .*"locale"/],
  [{ a: { maxUnits: "2" } }, /formats.json: a: maxUnits must be a whole number/],
  [{ a: { maxUnits: 0 } }, /formats.json: a: maxUnits/],
  [{ a: { style: null } }, /formats.json: a: style must be a string/],
  [{ a: { style: "wide" } }, /formats.json: a: style.*"wide"/],
  [{ a: { relative: "true" } }, /formats.json: a: relative must be true or false/],
  [{ a: { units: "hours" } }, /formats.json: a: units must be an array/],
  [{ a: { units: [] } }, /formats.json: a: units/],
  [{ a: { units: ["months"] } }, /formats.json: a: units.*"months"/],
  [{ a: { inputUnit: "hours" } }, /formats.json: a: inputUnit/],
  [{ a: { precision: 1 } }, /formats.json: a: precision needs/],
  [{ a: { style: "digital", precision: "tenths" } }, /formats.json: a: precision/],
  [{ a: { case: "dative" } }, /formats.json: a: .*case/],
  [{ a: { nowBelow: 5 } }, /formats.json: a: .*nowBelow/],
  [{ a: { relative: true, maxUnits: 2 } }, /formats.json: a: .*maxUnits/],
])("the formats %j are refused in one line, and nothing is written", (formats, message) =>
  expectRefusal("--formats formats.json", formats, {}, message),
);

test.each([
  ["{", /wording.json: The file is not JSON/],
  [{ fr: {} }, /wording.json: .*en, de.*"fr"/],
  [{ en: null }, /wording.json: en: /],
  [{ en: [] }, /wording.json: en: /],
  [{ en: { unit: {} } }, /wording.json: en: .*"unit"/],
  [{ de: { units: { long: [] } } }, /wording.json: de: units.long must not be an array/],
  [{ de: { units: { long: { hours: 5 } } } }, /wording.json: de: units.long.hours/],
  [{ de: { units: { long: { hours: "Std" } } } }, /wording.json: de: units.long.hours/],
])("the wording %j is refused in one line, and nothing is written", (wording, message) =>
  expectRefusal("--wording wording.json", {}, wording, message),
);

test.each([
  ["--formats missing.json", /missing.json: There is no such file/],
  ["--wording .", /\.: The file cannot be read/],
  ["--formats formats.json --name a", /--formats or --name/],
  ["--formats formats.json --now-below 5", /formats.json: No format takes --now-below/],
])("%s is refused", (flags, message) => expectRefusal(flags, { a: {} }, {}, message));
