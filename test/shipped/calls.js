// One app for each export, which imports it alone: a minifier inlines what has a single caller,
// so a second import can hide a fault.

/**
 * The calls of each app, by the name of its export. A call is written out as source, so it may use
 * only its arguments: the export, and the locales that it names in its second. Each entry that has
 * the export gets an app, and a key such as "mini: humanize" serves that entry alone.
 */
export const CALLS = {
  DurationFormatter: [
    (Formatter, { ru }) => new Formatter(ru).format({ hours: 21, minutes: 2, seconds: 1.5 }),
    (Formatter, { ar }) => new Formatter(ar, { style: "short" }).formatToParts({ days: 2, hours: 11 }),
    (Formatter, { en }) => new Formatter(en, { style: "digital" }).format({ days: 2, hours: 8, seconds: 4 }),
    (Formatter, { es }) => new Formatter(es, { list: "and", zeros: "show" }).format({ days: 1, hours: 0 }),
    (Formatter, { en }) => new Formatter(en, { negative: "minus", precision: 1 }).format({ hours: -1.25 }),
    refused((Formatter, { en }) => new Formatter(en).format({ hour: 1 })),
  ],
  formatDuration: [
    (format, { ru }) => format({ hours: 21, minutes: 2, seconds: 1.5 }, ru),
    (format, { dative }) => format({ days: 2, months: 3 }, dative, { list: "and" }),
    (format, { en }) => format({ minutes: 7, milliseconds: 1400 }, en, { style: "digital", padClock: true }),
    (format, { ar }) => format({ years: -12345 }, ar, { style: "compact", negative: "minus" }),
    refused((format, { en }) => format({ hours: 1 }, en, { style: "wide" })),
  ],
  Humanizer: [
    (Humanizer, { ru }) => new Humanizer(ru).format(93_784_500),
    (Humanizer, { en }) => new Humanizer(en, { style: "digital" }).formatToParts("P3W3DT20H"),
    (Humanizer, { ar }) => new Humanizer(ar, { maxUnits: 1, precision: 2 }).format({ minutes: -100 }),
    (Humanizer, { en }) => new Humanizer(en, { units: ["minutes"], lessThan: "< {0}" }).format(20_000),
    (Humanizer, { en }) => new Humanizer(en, { signDisplay: "always", minIntegerDigits: 2 }).format(396e4),
    refused((Humanizer, { en }) => new Humanizer(en).format("P1M-1D")),
  ],
  humanize: [
    (humanize, { ru }) => [93_784_500, 179_600, 255.28, 0, -5000].map((amount) => humanize(amount, ru)),
    (humanize, { en }) => humanize("P3W3DT20H", en, { style: "digital" }),
    (humanize, { ar }) => humanize({ months: 14, hours: 36.5 }, ar, { maxUnits: 2, precision: 2 }),
    (humanize, { en }) => humanize(20_000, en, { units: ["minutes"], lessThan: "< {0}" }),
    (humanize, { en }) => humanize(396e4, en, { signDisplay: "always", minIntegerDigits: 2 }),
    (humanize, { es }) => humanize("123456789012345678901.5", es, { inputUnit: "hours", hoursPerDay: 7.5 }),
    (humanize, { en }) => humanize(Number.NaN, en, { placeholder: "?" }),
    refused((humanize, { en }) => humanize(new Date(0), en)),
  ],
  "mini: humanize": [
    (humanize, { ru }) => [93_784_500, 179_600, 255.28, 0, -5000].map((amount) => humanize(amount, ru)),
    (humanize, { ar }) => humanize(1e9, ar, { style: "short", units: ["weeks", "hours"] }),
    (humanize, { en }) => humanize(3725, en, { style: "digital", inputUnit: "seconds" }),
    (humanize, { es }) => humanize(93_784_500, es, { maxUnits: 2, roundingMode: "ceil" }),
    (humanize, { en }) => humanize(null, en, { placeholder: "?" }),
    refused((humanize, { en }) => humanize("PT1H", en)),
  ],
  splitDuration: [
    (split) => [
      split(3_599_600),
      split(255.28),
      split({ months: 14, hours: 36.5 }, { maxUnits: 2, precision: 2 }),
    ],
    (split) =>
      split("-123456789012345.5", { inputUnit: "hours", units: ["days", "hours"], hoursPerDay: 7.5 }),
    refused((split) => split(null)),
  ],
  durationTotal: [
    (total) => [total("PT1H30M"), total(80 / 60, "minutes", { inputUnit: "hours" }), total("P1Y", "days")],
    (total) => total({ weeks: 1 }, "hours", { hoursPerDay: 7.5, daysPerWeek: 5 }),
    refused((total) => total(1, "fortnights")),
  ],
  humanizeRange: [
    (range, { ru }) => [range("PT5M", "PT10M", ru), range(0, "PT5M", ru), range("P45D", "P2M", ru)],
    (range, { en }) => range("PT5M", "PT5M", en, { style: "short" }),
    (range, { ar }) => range("PT45M", { hours: 1.5 }, ar, { maxUnits: 1, precision: 1 }),
    (range, { en }) => range(65_000, 3_725_000, en, { style: "digital" }),
    refused((range, { en }) => range(2000, 1000, en)),
  ],
  RelativeFormatter: [
    (Formatter, { de }) => [-864e5, 0, 72e5, 4e10].map((date) => new Formatter(de).format(date, 0)),
    (Formatter, { en }) => new Formatter(en, { maxUnits: 2, numeric: "always" }).formatToParts(75e5, 0),
    (Formatter, { de }) => new Formatter(de, { timeZone: "UTC" }).select("2026-01-31", "2026-03-01"),
    (Formatter, { en }) => new Formatter(en, { roundingMode: "halfExpand" }).nextChange(0, 100_000),
    (Formatter, { en }) => new Formatter(en, { steps: [{ below: 6e4, text: "soon" }] }).format(5000, 0),
    refused((Formatter, { en }) => new Formatter(en).format("soon", 0)),
  ],
  formatRelative: [
    (format, { de }) => [-864e5, 0, 72e5, 4e10].map((date) => format(date, de, { now: 0 })),
    (format, { en }) => format(new Date(75e5), en, { now: 0, maxUnits: 2, frame: "none", style: "short" }),
    (format, { de }) => format(-7e8, de, { now: 0, units: ["weeks"], firstDayOfWeek: 1, capitalize: true }),
    (format, { en }) => format("2026-01-31T10:00+02:00", en, { now: 18e11, roundingMode: "expand" }),
    (format, { en }) => format(5000, en, { now: 0, steps: [{ below: 6e4, text: "soon" }] }),
    refused((format, { ru }) => format(0, ru)),
  ],
  "mini: formatRelative": [
    (format, { de }) => [-864e5, 0, 72e5, 4e10].map((date) => format(date, de, { now: 0 })),
    (format, { en }) => format(new Date(-864e5), en, { now: 0, numeric: "always", style: "narrow" }),
    (format, { en }) => format(2e9, en, { now: 0, units: ["weeks", "days"] }),
    refused((format, { en }) => format("soon", en)),
  ],
  durationBetween: [
    (between) => between("2008-06-15", "2026-08-20"),
    (between) => between("2026-01-31", "2026-02-28", { units: ["months", "days"] }),
    (between) => between(new Date(4e10), "1970-01-01T10:00+02:00", { timeZone: "UTC" }),
    refused((between) => between("2026-02-30", 0)),
  ],
  DurationParser: [
    (Parser, { de }) => ["1,5 Std.", "2 Tage und 3 Minuten", "1:30:05"].map((t) => new Parser(de).parse(t)),
    (Parser, { ru }) => new Parser(ru, { words: { days: ["суток"] } }).parse("5 суток 1ч"),
    (Parser, { en }) => new Parser(en, { clock: "ms" }).parse("-1:30"),
    refused((Parser, { en }) => new Parser(en).parse("1:30")),
  ],
  parseLocalizedDuration: [
    (parse, { en }) => ["2 HRS and 5 min.", "1y 2m", "1½ h", "1h30", "30m 1h"].map((text) => parse(text, en)),
    (parse, { ar }) => parse("ساعتان", ar),
    (parse, { de }) => parse("1.500", de, { inputUnit: "seconds", units: ["minutes", "seconds"] }),
    refused((parse, { en }) => parse("1 hour 30 mintues", en)),
  ],
  parseDurationRange: [
    (parse, { en }) =>
      ["between 2 and 3 hours", "1-1/2 hours", "45 min – 1 hr"].map((text) => parse(text, en)),
    (parse, { es }) => parse("de 10 a 15 minutos", es),
    refused((parse, { en }) => parse("15-10 min", en)),
  ],
  findDurations: [
    (find, { en }) => find("Bake 25-30 minutes, roll out 5 m, and rest for 1h30 or 2 and a half hours.", en),
    (find, { ru }) => find("200 г и 1 ч. л., от 1 до 2 суток", ru, { units: ["days"] }),
    refused((find, { en }) => find(5, en)),
  ],
  parseSystemDuration: [
    (parse) => [parse("1h30m0.5s", "go"), parse("3.500s", "protobuf"), parse("1.02:03:04.5", "dotnet")],
    (parse) => [parse("-1 day, 23:59:59", "python"), parse("1 mon 3 days 04:05:06", "postgres")],
    refused((parse) => parse("1 hour", "go")),
  ],
  parseDuration: [
    (parse) => [" pt1,5h ", "-PT6H3M", "P1Y2M3W4DT0.000000001S"].map((text) => parse(text)),
    refused((parse) => parse("P0.5M")),
  ],
  formatIsoDuration: [
    (format) => [93_784_500, 0, { days: -2, minutes: -70 }, "P1Y0.5D"].map((amount) => format(amount)),
    (format) => format("1.5", { inputUnit: "hours" }),
    refused((format) => format({ months: 0.5 })),
  ],
  NumberFormatter: [
    (Formatter, { ar }) => new Formatter(ar).format("12345678901234567890.5"),
    (Formatter, { ru }) => new Formatter(ru, { unit: "hour", unitWidth: "long", precision: 1 }).format(2.55),
    (Formatter, { en }) => new Formatter(en, { signDisplay: "always", minIntegerDigits: 3 }).format(1e-3),
    (Formatter, { es }) => new Formatter(es).formatToValue(-12345.5).nextFieldPosition("integer"),
    refused((Formatter, { en }) => new Formatter(en, { grouping: "never" })),
  ],
  // A precision does nothing until a formatter takes it.
  Precision: [
    (Precision, { NumberFormatter, en }) =>
      [Precision.fixedFraction(2), Precision.increment(0.25), Precision.maxSignificantDigits(2)].map(
        (precision) => new NumberFormatter(en, { precision }).format(1234.6),
      ),
    (Precision, { NumberFormatter, en }) =>
      new NumberFormatter(en, { precision: Precision.currency("cash"), currency: "CHF" }).format(1.23),
    refused((Precision) => Precision.fixedFraction(-1)),
  ],
  formatList: [
    (format, { es }) => format(["padres", "madres", "hijos"], es, { type: "and" }),
    (format, { ru }) =>
      [[], ["a"], ["a", "{0}", "c", "d"]].map((all) => format(all, ru, { width: "narrow" })),
    refused((format, { en }) => format([1], en)),
  ],
  pluralCategory: [
    (category, { ar }) => [0, 1, 2, 3, 11, 100].map((value) => category(value, ar)),
    (category, { ru }) => ["1.0", "100000000000000000021", -2].map((value) => category(value, ru)),
    refused((category) => category(1, "en")),
  ],
  // The build shortens the names in a locale's data, so only its values are compared.
  customizeLocale: [
    (customize, { en }) =>
      JSON.stringify(customize(en, { units: { long: { days: { one: "{0} night" } } } })).replace(
        /"\w+":/g,
        "",
      ),
    (customize, { ru }) =>
      JSON.stringify(customize(ru, { units: { short: { hours: "{0} h" } }, list: { long: " + " } })).replace(
        /"\w+":/g,
        "",
      ),
    refused((customize, { en }) => customize(en, { units: { long: { day: "{0}" } } })),
  ],
  matchTag: [
    (match) =>
      ["de_AT.UTF-8", "es-AR", "gsw", "iw", "ja"].map((tag) => match(tag, ["en", "de", "es_MX", "he"])),
    refused((match) => match("en", {})),
  ],
  matchLocale: [
    (match, { en, de, es, ru }) =>
      ["de_AT.UTF-8", "es-AR", "gsw", "rus", "ja", ["xx", "ru"]].map(
        (tag) => match(tag, [en, de, es, ru]).tag,
      ),
    refused((match) => match("en", [])),
  ],
  hasWords: [(hasWords, { ru, aa }) => [hasWords(ru), hasWords(aa)], refused((hasWords) => hasWords("en"))],
  loadLocale: [
    (load) => load("pt_BR").then((locale) => JSON.stringify(locale).replace(/"\w+":/g, "")),
    (load) => load(["xx", "zh-rTW"]).then(({ tag }) => tag),
    (load) => load(["aa", "sr_RS@latin"], { withWords: true }).then(({ tag }) => tag),
    refused((load) => load("xx")),
  ],
  createDurationFormat: [
    (create, { en, ru }) => new (create([en, ru]))("ru-RU", { style: "long" }).format("P1Y2DT3H"),
    (create, { en }) => new (create([en]))("en", { style: "digital" }).formatToParts({ milliseconds: -1500 }),
    (create, { ar }) => new (create([ar]))("ar-u-nu-latn", { hours: "2-digit" }).resolvedOptions(),
    (create, { ru }) => create([ru]).supportedLocalesOf(["ru-KZ", "ja"]),
    refused((create, { en }) => new (create([en]))("en_US")),
  ],
  installDurationFormat: [
    (install, { en, ru }) => install([en, ru], { defaultLocale: "ru" }),
    () => new Intl.DurationFormat("ja", { style: "long" }).format({ hours: 2, minutes: 21 }),
    () => new Intl.DurationFormat("en", { style: "digital", fractionalDigits: 2 }).formatToParts("PT1.5S"),
    () => [Intl.DurationFormat.name, Intl.DurationFormat.length, `${new Intl.DurationFormat()}`],
    refused(() => new Intl.DurationFormat().format({ hours: 1.5 })),
  ],
  createRelativeTimeFormat: [
    (create, { en, de }) => new (create([en, de]))("de-AT", { numeric: "auto" }).format(-2, "day"),
    (create, { en }) => new (create([en]))("en", { style: "short" }).formatToParts(1234.5, "quarters"),
    (create, { de }) => [new (create([de]))().resolvedOptions(), create([de]).supportedLocalesOf("de-CH")],
    refused((create, { en }) => new (create([en]))().format(1, "decade")),
  ],
  installRelativeTimeFormat: [
    (install, { en, de }) => install([en, de], { defaultLocale: "de" }),
    () => new Intl.RelativeTimeFormat("ja", { numeric: "auto" }).format(-2, "day"),
    () => new Intl.RelativeTimeFormat("en", { style: "narrow" }).formatToParts(-0, "hours"),
    () => [Intl.RelativeTimeFormat.name, Intl.RelativeTimeFormat.length, `${new Intl.RelativeTimeFormat()}`],
    refused(() => new Intl.RelativeTimeFormat().format(Number.NaN, "day")),
  ],
};

/** What a call may name in its second argument. An app imports only those that its calls name. */
export const IMPORTS = {
  aa: 'import aa from "cldr-duration/durations/aa";',
  ar: 'import ar from "cldr-duration/locale/ar";',
  de: 'import { relative as de } from "cldr-duration/locale/de";',
  en: 'import { relative as en } from "cldr-duration/locale/en";',
  es: 'import es from "cldr-duration/locale/es";',
  ru: 'import ru from "cldr-duration/durations/ru";',
  dative: 'import { dative } from "cldr-duration/cases/de";',
  NumberFormatter: 'import { NumberFormatter } from "cldr-duration/number";',
};

/** Marks a call that must throw. Any other must not. */
function refused(call) {
  return Object.assign(call, { isRefused: true });
}
