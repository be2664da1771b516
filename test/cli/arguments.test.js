import { readFileSync } from "node:fs";
import { availableLocales } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { readCases } from "../support/cases.js";
import { run } from "./run.js";

test.each([
  ["hours=8 minutes=40 --locale de", "8 Stunden, 40 Minuten"],
  ["--style=digital --clock ms --pad-clock seconds=5", "00:05"],
  ["hours=25 minutes=0 --zeros show --list and", "25 hours and 0 minutes"],
  ["hours=-2 --negative minus", "-2 hours"],
  ["seconds=12345678901234567891", "12,345,678,901,234,567,891 seconds"],
  ["-5000", "-5 seconds"],
  ["--style narrow -PT90M", "-1h 30m"],
  ["--style narrow -- -.5e3", "-500ms"],
  ["93784000 --max-units 2", "1 day, 2 hours"],
  ["90.9 --input-unit seconds --rounding-mode trunc --units seconds,hours", "90 seconds"],
  ["5400000 --max-units 1 --precision 2", "1.5 hours"],
  ["hours=1.3 --precision increment(0.50)", "1.50 hours"],
  ["hours=3.14 --precision integer().withMinDigits(2)", "3.1 hours"],
  ["PT1H --locale ar_EG --numbering-system latn --style digital", "1:00:00"],
  ["seconds=12345678901.123456789", "12,345,678,901.123456789 seconds"],
  ["P2D --locale de --case nominative", "2 Tage"],
  ["P2D --case nominative", "2 days"],
  ["PT1H --locale tlh-u-nu-thai,ar-EG-u-nu-latn --style digital", "1:00:00"],
  ["PT1H --locale en-u-nu-thai --style digital", "๑:๐๐:๐๐"],
  ["PT1H --locale ar-EG-u-nu-arab --numbering-system latn --style digital", "1:00:00"],
  ["minutes=2 --sign-display always --min-integer-digits 2", "+02 minutes"],
  ["days=6.5 --hours-per-day 8 --days-per-week 5 --units weeks,days,hours", "1 week, 1 day, 4 hours"],
  ["NaN --placeholder --:--", "--:--"],
  ["-Infinity --placeholder -", "-"],
  ["P2D --locale tlh,de --case dative", "2 Tagen"],
  ["0.3333333333333333 --input-unit hours --style digital", "20:00"],
  ["0.333333333 --input-unit hours --style digital", "19:59"],
  ["0.333333333333333333333 --input-unit hours --style digital", "19:59"],
  ["59.99999999999999 --input-unit seconds --style digital", "1:00"],
  ["PT1.1666666666666665H --style digital", "1:10:00"],
  ["20000 --units minutes --style short --less-than <{0}", "<1 min"],
  ["3960000 --style narrow --min-integer-digits 2 --no-pad-first-field", "1h 06m"],
  ["93784500 --to iso", "PT26H3M4.5S"],
  ["days=2 minutes=70 --to iso", "P2DT1H10M"],
  ["1h30m --from go --to iso", "PT1H30M"],
  ["NA --placeholder -", "-"],
  ["N/A --placeholder -", "-"],
  ["#N/A --placeholder - --to iso", "-"],
])("%s", (args, text) => {
  expect(run(args)).toEqual({ stdout: `${text}\n`, stderr: "", status: 0 });
});

test.each([
  [{ LANG: "de_DE.UTF-8" }, "1 Tag"],
  [{ LANG: "de_DE.UTF-8", LC_MESSAGES: "pt_BR" }, "1 dia"],
  [{ LC_ALL: "ru_RU.KOI8-R", LC_MESSAGES: "pt_BR" }, "1 день"],
  [{ LC_ALL: "C.UTF-8", LANG: "de_DE" }, "1 day"],
  [{ LANG: "tlh" }, "1 day"],
])("the locale follows %j", (env, text) => {
  expect(run("P1D", { env }).stdout).toBe(`${text}\n`);
});

test.each([
  ["hour=1", /got "hour"/],
  ["hours=", /hours must be a number/],
  ["hours=1 hours=2", /given once/],
  ["hours=1 5", /as in hours=8/],
  ["hours=-1", /"minus"/],
  ["__proto__=1", /got "__proto__"/],
  ["soon", /has an unknown word; got "soon"/],
  ["1 --style tiny", /one of long, short, narrow, compact, digital/],
  ["1 --colour", /--colour.*--help/],
  ["1 --style", /--style.*--help/],
  ["1 --max-units two", /--max-units must be a whole number/],
  ["1 --precision constructor()", /--precision must be/],
  ["1 --precision integer().t()", /--precision must be/],
  ["1 --precision maxFraction(1000)", /from 0 to 999/],
  ["1 --precision maxFraction(1,2)", /no more arguments than 1/],
  ["1 --precision integer().trailingZeroDisplay(auto,2)", /no more arguments than 1/],
  ["1 --hours-per-day many", /--hours-per-day must be a number/],
  ["1 --locale tlh", /got "tlh"/],
  ["1 --case dative", /no grammatical cases for en/],
  ["1 --locale de --case ablative", /one of accusative, dative, genitive/],
  ["1 --to xml", /--to must be/],
  ["1 --less-than {0}/{0}", /\{0\}/],
  ["bundle --locale en,tlh", /got "tlh"/],
  ["bundle en", /only --locale/],
])("%s is an error of one line", (args, message) => {
  const { stdout, stderr, status } = run(args);
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(/^cldr-duration: .+\n$/);
  expect(stderr).toMatch(message);
});

test("--version, --list-locales and --help", () => {
  expect(run("--version").stdout).toBe(`${JSON.parse(readFileSync(fromRoot("package.json"))).version}\n`);
  expect(run("--list-locales").stdout.trim().split("\n")).toEqual(availableLocales);
  const flagsIn = (text) => [...new Set(text.match(/--[a-z][a-z-]+/g))].sort();
  expect(flagsIn(run("--help").stdout)).toEqual(flagsIn(readFileSync(fromRoot("docs/cli.md"), "utf8")));
});

const toFlag = ([name, value]) => [
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
  ...(value === true
    ? []
    : [name === "precision" && value[0] ? `${value[0][0]}(${value[0][1]})` : String(value)]),
];

const isPrintedDouble = (text) => /\.\d{10}/.test(text) && text.length < 19;

// The command takes the text of a double for a double, where the library does not; and it prints fields as they are given.
const typable = readCases("amounts").filter(({ input }) =>
  typeof input === "number" ? String(input).length < 13 : Object(input) !== input && !isPrintedDouble(input),
);

test.each(typable)("$input with $options as flags", ({ locale, options, input, text, throws }) => {
  const { stdout, status } = run([
    String(input),
    "--locale",
    locale,
    ...Object.entries(options).flatMap(toFlag),
  ]);
  expect([stdout, status]).toEqual(throws ? ["", 1] : [`${text}\n`, 0]);
});
