import { rejectValue } from "../../check/errors.js";
import { oneOf } from "../../check/options.js";
import { dataOf, type Locale, type LocaleData } from "../../locale/locale.js";
import type { GeneratedRelativeLocale } from "../../locale/relative.js";

type Part = keyof LocaleData | Exclude<keyof GeneratedRelativeLocale, "tag" | "data">;

const DURATIONS = ["plural", "units", "lists", "clockSeparator", "paddedClocks", "numbers"] as const;
/** The plural rule is how a locale is told from a copy. */
const MATCHING = ["plural", "likely", "hints"] as const;

/** By entry: the parts of a locale that it reads. `main` is what only the main entry exports. */
const READS = {
  duration: DURATIONS,
  humanize: DURATIONS,
  number: ["plural", "units", "numbers"],
  match: [...MATCHING, "units"],
  between: [],
  iso: [],
  relative: ["plural", "units", "lists", "numbers", "relativeData"],
  range: DURATIONS,
  parse: [...DURATIONS, "spellings"],
  intl: ["units", "lists", "numbers", "foreignSymbols", ...MATCHING],
  "intl/relative": ["numbers", "foreignSymbols", "relativeData", ...MATCHING],
  customize: DURATIONS,
  mini: [...DURATIONS, "relativeData"],
  main: DURATIONS,
} satisfies Record<string, readonly Part[]>;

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
  const parts: string[] = features.flatMap((name) => READS[name]);
  const pick = (whole: object) =>
    Object.fromEntries(Object.entries(whole).filter(([key]) => parts.includes(key)));
  return { tag: locale.tag, ...pick(locale), data: pick(dataOf(locale)) };
}
