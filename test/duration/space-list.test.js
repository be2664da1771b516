import { customizeLocale, formatDuration, formatList, humanize, humanizeRange } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { run } from "../cli/run.js";

const list = "space";
const en = await loadLocale("en");

test.each([
  ["de", "long", "1 Tag 2 Stunden 30 Minuten"],
  ["en", "short", "1 day 2 hr 30 min"],
  ["de", "digital", "1 T 2:30"],
  ["ar", "long", "يوم وساعتان و30 دقيقة"],
  ["ko", "long", "1일 2시간 30분"],
  ["zh", "short", "1天2小时30分钟"],
  ["ja", "long", "1 日 2 時間 30 分"],
  ["ja", "compact", "1日2時間30分"],
])("%s in the %s style", async (tag, style, text) => {
  const printed = formatDuration({ days: 1, hours: 2, minutes: 30 }, await loadLocale(tag), { style, list });
  expect(printed.replaceAll("\u00a0", " ")).toBe(text);
});

test("it serves ranges and the command, follows an app's compact list, and is no type of formatList", () => {
  expect(humanizeRange(54e5, 9e6, en, { list })).toBe("1 hour 30 minutes – 2 hours 30 minutes");
  expect(run("5400000 --locale en --list space").stdout).toBe("1 hour 30 minutes\n");
  expect(humanize(54e5, customizeLocale(en, { list: { compact: "·" } }), { list })).toBe("1 hour·30 minutes");
  expect(() => formatList(["a"], en, { type: list })).toThrow(RangeError);
});
