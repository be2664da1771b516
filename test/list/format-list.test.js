import { formatDuration, formatList } from "cldr-duration";
import en from "cldr-duration/locale/en";
import es from "cldr-duration/locale/es";
import he from "cldr-duration/locale/he";
import { expect, test } from "vitest";

test("items stay text", () => {
  expect(formatList(["{1}", "$&", "{0}"], en, { type: "and" })).toBe("{1}, $&, and {0}");
  expect(formatList(["", "a"], en)).toBe(", a");
  expect(formatList([], en)).toBe("");
});

test("the conjunction follows the next item, in durations too", () => {
  expect(formatList(["agua", "hilo"], es, { type: "and" })).toBe("agua e hilo");
  expect(formatList(["agua", "hielo"], es, { type: "and" })).toBe("agua y hielo");
  expect(formatDuration({ hours: 3, minutes: 5 }, he, { list: "and" })).toBe("3 שעות ו-5 דקות");
  expect(formatDuration({ hours: 3, minutes: 2 }, he, { list: "and" })).toBe("3 שעות ושתי דקות");
});

test.each([
  [["ab", en], TypeError],
  [[["a", 1], en], TypeError],
  [[new Array(2), en], TypeError],
  [[["a"], "en"], TypeError],
  [[["a"], en, { type: "or" }], RangeError],
  [[["a"], en, { width: "digital" }], RangeError],
])("refuses bad arguments %#", (args, Failure) => {
  expect(() => formatList(...args)).toThrow(Failure);
});
