import { isDeepStrictEqual } from "node:util";
import { DurationFormatter } from "../../src/duration/duration-formatter.js";
import type { Locale } from "../../src/locale/locale.js";
import { TEXT_STYLES } from "../../src/locale/locale.js";
import { type RelativeLocale, relativeDataOf, relativeWordingIn } from "../../src/locale/relative.js";
import { RelativeFormatter } from "../../src/relative/relative-formatter.js";
import { FIELDS, MILLISECONDS, singular } from "../../src/units/unit.js";
import { languageOf } from "../read/cldr.js";
import { withUsualConjunctions } from "../read/lists.js";
import { readRule } from "../read/plurals.js";
import { DERIVED_CASES } from "../wording/derived-cases.js";
import type { Files } from "./code.js";
import type { TaggedLocale } from "./locales.js";
import { byGenerality, groupBy } from "./order.js";

const START = "2020-03-01T00:00";

/** Between them they reach every unit, and the forms of 1, 2, 5 and 21. */
const GAPS = {
  "1 minute, 2 seconds": "2020-03-01T00:01:02",
  "2 hours, 5 minutes": "2020-03-01T02:05",
  "1 day, 21 hours": "2020-03-02T21:00",
  "2 weeks, 1 day": "2020-03-16",
  "5 years, 2 months, 3 days": "2025-05-04",
};

function localeOf({ tag, source }: TaggedLocale): RelativeLocale {
  const data = { ...source, plural: readRule(source.pluralKey), lists: withUsualConjunctions(source.lists) };
  return { tag, data, relativeData: source.relative } as Locale as RelativeLocale;
}

const RELATIVE_UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"] as const;

/** Five of each unit after the start. */
const FIVE_LATER = {
  years: "2025-03-01",
  months: "2020-08-01",
  weeks: "2020-04-05",
  days: "2020-03-06",
  hours: "2020-03-01T05:00",
  minutes: "2020-03-01T00:05",
  seconds: "2020-03-01T00:00:05",
};

function compactRows(locale: RelativeLocale): string[] {
  const duration = new DurationFormatter(locale, { style: "compact" });
  const rows = RELATIVE_UNITS.map((name) => {
    const relative = new RelativeFormatter(locale, {
      style: "compact",
      units: [name],
      numeric: "always",
      timeZone: "UTC",
    });
    const end = FIVE_LATER[name];
    const counts = [1, 2, 5].map((count) => duration.format({ [name]: count }));
    return `| ${singular(name)} | ${counts.join(" · ")} | ${relative.format(START, end)} | ${relative.format(end, START)} |`;
  });
  const belowSecond = FIELDS.slice(MILLISECONDS).map((name) => duration.format({ [name]: 5 }));
  return [
    ...rows,
    `| 5 of each smaller unit | ${belowSecond.join(" · ")} | | |`,
    `| 1 year, 2 months, 5 minutes | ${duration.format({ years: 1, months: 2, minutes: 5 })} | | |`,
  ];
}

function severalUnitRows(locale: RelativeLocale): string[] {
  return TEXT_STYLES.filter((style) => relativeWordingIn(relativeDataOf(locale), style).list).flatMap(
    (style) => {
      const formatter = new RelativeFormatter(locale, {
        style,
        units: RELATIVE_UNITS,
        maxUnits: 4,
        timeZone: "UTC",
      });
      return Object.entries(GAPS).map(
        ([gap, end]) =>
          `| ${style} | ${gap} | ${formatter.format(START, end)} | ${formatter.format(end, START)} |`,
      );
    },
  );
}

/** Each unit in each case that is derived from relative patterns, since CLDR has not checked those. */
function caseRows({ tag, source }: TaggedLocale): string[] {
  const names = Object.keys(DERIVED_CASES[languageOf(tag)] ?? {});
  return names.flatMap((name) => {
    const locale = localeOf({ tag, source: { ...source, units: source.cases[name] ?? source.units } });
    return FIELDS.map((field) => {
      const cells = (["long", "short"] as const).map((style) =>
        [1, 2, 5, 21]
          .map((count) => new DurationFormatter(locale, { style }).format({ [field]: count }))
          .join(" · "),
      );
      return `| ${name} | ${singular(field)} | ${cells.join(" | ")} |`;
    });
  });
}

/** A table of a language's locales, without any that reads as an earlier one. */
function section(
  title: string,
  columns: readonly string[],
  family: readonly RelativeLocale[],
  rowsOf: (locale: RelativeLocale) => string[],
): string {
  const all = family.map((locale) => ({ tag: locale.tag, rows: rowsOf(locale) }));
  const lines = all
    .filter(({ rows }, index) => all.findIndex((other) => isDeepStrictEqual(other.rows, rows)) === index)
    .flatMap(({ tag, rows }) => rows.map((row) => `| ${tag} ${row}`));
  if (!lines.length) return "";
  return `\n## ${title}\n\n| Locale | ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length + 1)}\n${lines.join("\n")}\n`;
}

/** Writes, for each language, the text that the generator has put together, for a native speaker to check. */
export function emitSamples(locales: readonly TaggedLocale[], files: Files): void {
  const ordered = locales.toSorted((a, b) => byGenerality(a.tag, b.tag));
  for (const [language, tagged] of groupBy(ordered, ({ tag }) => languageOf(tag))) {
    const family = tagged.map(localeOf);
    const compact = section(
      "The compact style",
      ["Unit", "1, 2 and 5", "5 ago", "In 5"],
      family,
      compactRows,
    );
    const several = section(
      "Relative time with several units",
      ["Style", "Gap", "Past", "Future"],
      family,
      severalUnitRows,
    );
    const cases = section(
      "Cases from relative time",
      ["Case", "Unit", "1, 2, 5 and 21", "Short"],
      family,
      ({ tag }) => caseRows(tagged.find((locale) => locale.tag === tag) as TaggedLocale),
    );
    files.set(
      `samples/${language}.md`,
      `# Samples: ${language}

Generated from Unicode CLDR (see NOTICE) by \`npm run generate\`. No native speaker has checked these phrases.
A locale that is not listed reads as one that is. Where a table has no row for a style, that style prints one unit.
${compact}${several}${cases}`,
    );
  }
}
