import { createRequire } from "node:module";
import { createDurationFormat, installDurationFormat } from "cldr-duration/intl";
import { installRelativeTimeFormat } from "cldr-duration/intl/relative";
import arEG from "cldr-duration/locale/ar-EG";
import de from "cldr-duration/locale/de";
import en from "cldr-duration/locale/en";
import { availableLocales, loadLocale } from "cldr-duration/locales";
import { afterEach, expect, test } from "vitest";

afterEach(() => {
  delete globalThis.Intl;
});

test("creates Intl where there is none", () => {
  const installed = installDurationFormat([en]);
  const builtIn = { writable: true, enumerable: false, configurable: true };
  expect(Object.getOwnPropertyDescriptor(globalThis, "Intl")).toMatchObject(builtIn);
  expect(Object.getOwnPropertyDescriptor(Intl, "DurationFormat")).toEqual({ ...builtIn, value: installed });
  expect(new Intl.DurationFormat().format({ days: 1 })).toBe("1 day");
});

test("keeps a native constructor unless forced, and the rest of Intl always", () => {
  const native = { DurationFormat: class {}, Collator: class {} };
  globalThis.Intl = { ...native };
  expect(installDurationFormat([en])).toBe(native.DurationFormat);
  expect(Intl).toEqual(native);
  installDurationFormat([de], { force: true });
  expect(new Intl.DurationFormat().format({ days: 2 })).toBe("2 Tg.");
  expect(Intl.Collator).toBe(native.Collator);
});

test.each([
  [installDurationFormat, "DurationFormat", [{ days: 2 }], "2 Tg."],
  [installRelativeTimeFormat, "RelativeTimeFormat", [2, "day"], "in 2 Tagen"],
])(
  "a later install adds its locales to ours, and the default stays %#",
  async (install, name, args, text) => {
    const [english, austrian, german] = await Promise.all(["en", "de-AT", "de"].map(loadLocale));
    const Installed = install([austrian, english], { defaultLocale: "en" });
    const tagFor = (requested) => new Installed(requested).resolvedOptions().locale;
    expect([tagFor("de"), tagFor("ru")]).toEqual(["de-AT", "en"]);

    expect(install([german])).toBe(Installed);
    const required = createRequire(import.meta.url)(
      `cldr-duration/intl${name.startsWith("R") ? "/relative" : ""}`,
    );
    expect(required[`install${name}`]([await loadLocale("ru")])).toBe(Installed);
    expect(["de", "ru", "de-AT", "tlh"].map(tagFor)).toEqual(["de", "ru", "de-AT", "en"]);
    expect(new Intl[name]("de").format(...args)).toBe(text);
    expect(Object.getOwnPropertyNames(Installed).sort()).toEqual([
      "length",
      "name",
      "prototype",
      "supportedLocalesOf",
    ]);
  },
);

test.each([
  [undefined, "en"],
  ["de", "de"],
  [de, "de"],
])("the default locale %# is the first unless named", (defaultLocale, tag) => {
  expect(new (createDurationFormat([en, de], { defaultLocale }))("tlh").resolvedOptions().locale).toBe(tag);
});

test.each([
  [[[]], RangeError],
  [[["en"]], TypeError],
  [[en], TypeError],
  [[[en], { defaultLocale: "de" }], RangeError],
  [[[en], { defaultLocale: de }], RangeError],
  [[[en], { defaultLocale: 5 }], TypeError],
  [[[en], { force: 1 }], TypeError],
])("refuses bad arguments %#, and installs nothing", (args, Failure) => {
  expect(() => installDurationFormat(...args)).toThrow(Failure);
  expect(typeof Intl).toBe("undefined");
});

test("heeds latn and keeps the sign, where V8 does not", () => {
  const formatter = new (createDurationFormat([arEG]))("ar-EG", { style: "long", numberingSystem: "latn" });
  expect(formatter.format({ hours: -2 })).toBe("\u200e-2 ساعة");
});

test("constructing looks at no locale but the one chosen", async () => {
  const touched = new Set();
  const watch = (locale) =>
    new Proxy(locale, { get: (target, key) => touched.add(target.tag) && target[key] });
  const DurationFormat = createDurationFormat(
    (await Promise.all(availableLocales.map(loadLocale))).map(watch),
  );
  for (const localeMatcher of ["lookup", "best fit"]) {
    touched.clear();
    new DurationFormat(["tlh", "zu-XX"], { localeMatcher }).format({ days: 1 });
    expect([...touched]).toEqual(["zu"]);
  }
});
