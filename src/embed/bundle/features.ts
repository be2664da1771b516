import { rejectValue } from "../../check/errors.js";
import { oneOf } from "../../check/options.js";
import { dataOf, type Locale, type LocaleData } from "../../locale/locale.js";
import type { GeneratedRelativeLocale } from "../../locale/relative.js";

type Part = keyof LocaleData | Exclude<keyof GeneratedRelativeLocale, "tag" | "data">;

type Parts = { readonly [Name in Part]?: true };

const FIELDS: Parts = { plural: true, units: true, numbers: true };
const DURATIONS: Parts = { ...FIELDS, lists: true, clockSeparator: true, paddedClocks: true };
/** The plural rule is how a locale is told from a copy. */
const MATCHING: Parts = { plural: true, likely: true, hints: true };

/** By entry: the parts of a locale that it reads. `main` is what only the main entry exports. */
const READS = {
  duration: DURATIONS,
  humanize: DURATIONS,
  number: FIELDS,
  match: { ...MATCHING, units: true },
  between: {},
  iso: {},
  relative: { ...FIELDS, lists: true, relativeData: true },
  range: DURATIONS,
  parse: { ...DURATIONS, spellings: true },
  find: { ...DURATIONS, spellings: true },
  intl: { ...FIELDS, ...MATCHING, lists: true, foreignSymbols: true },
  "intl/relative": { ...MATCHING, numbers: true, foreignSymbols: true, relativeData: true },
  customize: DURATIONS,
  mini: { ...DURATIONS, relativeData: true },
  main: DURATIONS,
} satisfies Record<string, Parts>;

export type Feature = keyof typeof READS;

/** The light entry's functions have the names of the full ones, so it is only ever written alone. */
const ALL = (Object.keys(READS) as Feature[]).filter((name) => name !== "mini");
const DEFAULT: Feature[] = ["duration", "humanize", "number", "match", "intl", "customize", "main"];

/** The features that `--features` names. */
export function readFeatures(names: readonly string[] | undefined): Feature[] {
  const allowed = [...ALL.filter((name) => name !== "main"), "mini" as const, "all" as const];
  const chosen = names?.map((name) => oneOf("--features", name, allowed));
  if (chosen?.includes("mini") && chosen.some((name) => name !== "mini"))
    rejectValue(
      "--features",
      "mini alone, since its functions have the names of the full ones",
      chosen.join(),
    );
  return chosen?.flatMap((name) => (name === "all" ? ALL : name)) ?? DEFAULT;
}

/** A locale with only the parts that some features read. */
export function trimLocale(locale: Locale, features: readonly Feature[]): object {
  const parts = features.flatMap((name) => Object.keys(READS[name]));
  const pick = (whole: object) =>
    Object.fromEntries(Object.entries(whole).filter(([key]) => parts.includes(key)));
  return { tag: locale.tag, ...pick(locale), data: pick(dataOf(locale)) };
}
