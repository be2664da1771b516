import { createRelativeTimeFormat, installRelativeTimeFormat } from "cldr-duration/intl/relative";
import plain, { relative as de } from "cldr-duration/locale/de";
import { relative as en } from "cldr-duration/locale/en";
import { afterEach, expect, test } from "vitest";

const RelativeTimeFormat = createRelativeTimeFormat([en, de]);

afterEach(() => delete globalThis.Intl);

test("it negotiates as Intl.DurationFormat does, with either matcher", () => {
  for (const localeMatcher of ["lookup", "best fit"]) {
    const formatter = new RelativeTimeFormat(["fr", "de-AT-u-nu-arab"], { localeMatcher });
    expect(formatter.format(-2, "days")).toBe("vor ٢ Tagen");
    expect(Object.entries(formatter.resolvedOptions()).join(" ")).toBe(
      "locale,de-u-nu-arab style,long numeric,always numberingSystem,arab",
    );
  }
  expect(RelativeTimeFormat.supportedLocalesOf(["fr", "DE"])).toEqual(["de"]);
});

test("it refuses what the standard does", () => {
  const formatter = new RelativeTimeFormat();
  expect(() => formatter.format(Number.NaN, "day")).toThrow(RangeError);
  expect(() => formatter.format(1, "millisecond")).toThrow(RangeError);
  expect(() => formatter.format(1n, "day")).toThrow(TypeError);
  expect(() => formatter.format.call({}, 1, "day")).toThrow("Intl.RelativeTimeFormat");
  expect(() => new RelativeTimeFormat("en", null)).toThrow(TypeError);
});

test("a locale without relative wording is refused at once", () => {
  expect(() => createRelativeTimeFormat([en, plain])).toThrow("import { relative }");
});

test("installing keeps one that is there, unless forced", () => {
  const first = installRelativeTimeFormat([en]);
  expect(Intl.RelativeTimeFormat).toBe(first);
  expect(installRelativeTimeFormat([de])).toBe(first);
  installRelativeTimeFormat([de], { force: true });
  expect(new Intl.RelativeTimeFormat().format(1, "quarter")).toBe("in 1 Quartal");
});
