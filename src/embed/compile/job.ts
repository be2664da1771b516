import type { HumanizerOptions } from "../../humanize/settings.js";
import type { Locale } from "../../locale/locale.js";
import type { RelativeLocale } from "../../locale/relative.js";
import { plainText } from "./plain.js";
import { durationPlan } from "./read-duration.js";
import { type CompiledRelativeOptions, relativePlan } from "./read-relative.js";
import type { Plan } from "./tables.js";

/** What is to be compiled. */
export type Job = {
  /** The first serves where a call names no language. */
  readonly locales: readonly Locale[];
  /** Whether texts are written for small fonts. */
  readonly plain?: boolean | undefined;
} & (
  | { readonly relative?: false; readonly options: CompileOptions }
  | { readonly relative: true; readonly options: CompiledRelativeOptions }
);

/** The options that a compiled function for durations can have. */
export const COMPILED_OPTIONS = [
  "style",
  "units",
  "maxUnits",
  "inputUnit",
  "roundingMode",
  "list",
  "clock",
  "padClock",
  "numberingSystem",
] as const;

export type CompileOptions = Pick<HumanizerOptions, (typeof COMPILED_OPTIONS)[number]>;

/** Checks a job's options for one of its locales, and works out what the template needs. */
export function planOf(job: Job, locale: Locale): Plan {
  const plan = job.relative
    ? relativePlan(locale as RelativeLocale, job.options)
    : durationPlan(locale, job.options);
  return job.plain ? { ...plan, table: JSON.parse(plainText(JSON.stringify(plan.table))) } : plan;
}
