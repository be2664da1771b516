import { durationTotal, parseLocalizedDuration, parseSystemDuration } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { readCases } from "../support/cases.js";
import { outcomeOf } from "../support/parsed.js";

const en = await loadLocale("en");

const MORE = [
  { locale: "en", text: "-:30", options: { clock: "hm" }, seconds: -1800 },
  { locale: "en", text: "1d:02:03:04", seconds: 93_784 },
  { locale: "en", text: "30m 1h", options: { units: ["hours", "minutes"] }, seconds: 5400 },
  { locale: "en", text: "-5s, 30m and 1h", seconds: -5405 },
  { locale: "en", text: "01:02:03 1 day", seconds: 90_123 },
  { locale: "en", text: "0.5d 0.5h 0.5m", seconds: 45_030 },
  { locale: "ru", text: "30 мин 1 час", seconds: 5400 },
  { locale: "en", text: "-1 day, 0:00:00", seconds: -86_400 },
  { locale: "en", text: "1 day, 23:59:59", seconds: 172_799 },
  { locale: "en", text: "-2 days, 1:02:03.500000", reason: "ambiguous" },
  { locale: "en", text: "30M 1h", reason: "ambiguous" },
  { locale: "en", text: "5s 1m 2m", reason: "syntax" },
  { locale: "en", text: "5s 01:02:03", reason: "syntax" },
  { locale: "en", text: "1.5h30", reason: "syntax" },
  { locale: "tr", text: "5 sn 2h", reason: "syntax" },
  { locale: "en", text: "5s 1h", options: { units: ["hours"] }, reason: "unit" },
  { format: "go", text: "-9223372036854775808ns", seconds: -9223372036.854776 },
  { format: "go", text: "9100000000000000us", seconds: 9.1e9 },
  { format: "go", text: "5000000000000000ns5000000000000000ns", seconds: 1e7 },
  { format: "go", text: "10000000000000000000ns", reason: "range" },
];

test.each([...readCases("texts"), ...MORE])(
  "$text",
  async ({ locale = "en", options, format, text, seconds, reason }) => {
    const loaded = await loadLocale(locale);
    const parse = () =>
      format ? parseSystemDuration(text, format) : parseLocalizedDuration(text, loaded, options);
    if (reason) expect(outcomeOf(parse)).toBe(reason);
    else expect(durationTotal(parse(), "seconds")).toBe(seconds);
  },
);

test("Go's largest value loses no digit", () => {
  expect(parseSystemDuration("9223372036854775807ns", "go")).toEqual({
    seconds: 9223372036,
    milliseconds: 854,
    microseconds: 775,
    nanoseconds: 807,
  });
});

test("Python's negative form has both readings", () => {
  const readings = [
    { days: -1, hours: 23, minutes: 59, seconds: 59 },
    { days: -1, hours: -23, minutes: -59, seconds: -59 },
  ];
  expect(() => parseLocalizedDuration("-1 day, 23:59:59", en)).toThrow(expect.objectContaining({ readings }));
});

// The bars mark the stretch that is at fault.
test.each([
  ["1 hour 30 |mintues|", "word", /unknown word/],
  ["|about| 2 hours", "word", /unknown word/],
  ["2 hours |ago|", "word", /unknown word/],
  ["  \u200e.5 HRS...   1½ |Föo|  ", "word", /unknown word/],
  ["５ｈ 3|x|", "word", /unknown word/],
  ["- 5 |hourz|, 2m", "word", /unknown word/],
  ["2h |3h|", "twice", /unit twice/],
  ["1 min, 2 hours and |3 minutes|", "twice", /unit twice/],
  ["5s |01:02:03|", "twice", /unit twice/],
  ["1h |1,23,456| s", "number", /malformed number/],
  ["|1:75|", "number", /malformed number/],
  ["|1:30 days|", "number", /malformed number/],
  ["2 days |12|", "order", /numbers with units/],
  ["|2| 3h", "order", /numbers with units/],
  ["||", "empty", /numbers with units/],
  ["|| \u200e", "empty", /is empty/],
])("the error for %j says what is wrong and where", (marked, fault, message) => {
  const [before, stretch] = marked.split("|");
  const parse = () => parseLocalizedDuration(marked.replaceAll("|", ""), en);
  expect(parse).toThrow(message);
  expect(parse).toThrow(
    expect.objectContaining({ reason: "syntax", fault, index: before.length, length: stretch.length }),
  );
});

test("so does that of a system's format", () => {
  expect(() => parseSystemDuration(" 5x ", "go")).toThrow(
    expect.objectContaining({ fault: "order", index: 1, length: 2 }),
  );
  expect(() => parseSystemDuration("", "go")).toThrow(expect.objectContaining({ fault: "empty" }));
});
