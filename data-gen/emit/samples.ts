import { isDeepStrictEqual } from "node:util";
import { type ListPattern, type LocaleData, WIDTHS } from "../../src/locale/locale.js";
import { RelativeFormatter } from "../../src/relative/relative-formatter.js";
import { languageOf } from "../read/cldr.js";
import { readRule } from "../read/plurals.js";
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

/** A conjunction that changes with the next word stays as it is before a number. */
function withUsualConjunctions(lists: TaggedLocale["source"]["lists"]): LocaleData["lists"] {
  const usual = (_key: string, value: ListPattern | { usual: string }) =>
    typeof value === "object" && "usual" in value ? value.usual : value;
  return JSON.parse(JSON.stringify(lists, usual));
}

function rowsOf({ tag, source }: TaggedLocale): string[] {
  const data = { ...source, plural: readRule(source.pluralKey), lists: withUsualConjunctions(source.lists) };
  const locale = { tag, data, relativeData: source.relative };
  const units = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"] as const;
  return WIDTHS.filter((style) => source.relative[style].list).flatMap((style) => {
    const formatter = new RelativeFormatter(locale, { style, units, maxUnits: 4, timeZone: "UTC" });
    return Object.entries(GAPS).map(
      ([gap, end]) =>
        `| ${style} | ${gap} | ${formatter.format(START, end)} | ${formatter.format(end, START)} |`,
    );
  });
}

/** Writes a table of phrases with several units for each language that has them, for a native speaker to check. */
export function emitSamples(locales: readonly TaggedLocale[], files: Files): void {
  const ordered = locales.toSorted((a, b) => byGenerality(a.tag, b.tag));
  for (const [language, family] of groupBy(ordered, ({ tag }) => languageOf(tag))) {
    const rows: string[] = [];
    const seen: string[][] = [];
    for (const locale of family) {
      const own = rowsOf(locale);
      if (seen.some((other) => isDeepStrictEqual(other, own))) continue;
      seen.push(own);
      rows.push(...own.map((row) => `| ${locale.tag} ${row}`));
    }
    if (!rows.length) continue;
    files.set(
      `samples/${language}.md`,
      `# Relative time with several units: ${language}

Generated from Unicode CLDR (see NOTICE) by \`npm run generate\`. No native speaker has checked these phrases.
A locale that is not listed reads as one that is, or prints one unit. So does a style that is not listed.

| Locale | Style | Gap | Past | Future |
| --- | --- | --- | --- | --- |
${rows.join("\n")}
`,
    );
  }
}
