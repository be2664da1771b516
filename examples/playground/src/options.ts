import { type FinderOptions, type HumanizerOptions, Precision, type RelativeOptions } from "cldr-duration";
import { literal } from "./code.js";
import type { Style } from "./view.js";

/** The formatter that the options go to, or `findDurations`. */
export type Target = "humanizer" | "fields" | "relative" | "finder";

/** An option's value, as the page shows it and as code writes it. */
export interface Choice {
  readonly label: string;
  readonly value: unknown;
  readonly code: string;
  /** Set if relative time does not take it. */
  readonly durationsOnly?: boolean;
}

export interface Control {
  readonly name: keyof HumanizerOptions | keyof RelativeOptions | keyof FinderOptions;
  /** Set if another control has the same name. */
  readonly id?: string;
  /** What it is when not set, for each formatter that has it. */
  readonly defaults: { readonly [Key in Target]?: string };
  readonly choices: readonly Choice[];
}

const plain = (value: unknown, label = String(value)): Choice => ({ label, value, code: literal(value) });
const each = (...values: unknown[]) => values.map((value) => plain(value));
const precision = (label: string, value: Precision): Choice => ({ label, value, code: `Precision.${label}` });
const durationsOnly = (choice: Choice): Choice => ({ ...choice, durationsOnly: true });
const forDurations = (label: string) => ({ humanizer: label, fields: label });

export const CONTROLS: readonly Control[] = [
  {
    name: "units",
    defaults: { humanizer: "days to seconds", relative: "years to seconds" },
    choices: [
      plain(["years", "months", "days"], "years to days"),
      plain(["weeks", "days", "hours"], "weeks to hours"),
      plain(["hours", "minutes"], "hours to minutes"),
      durationsOnly(plain(["minutes", "seconds", "milliseconds"], "minutes to ms")),
    ],
  },
  { name: "maxUnits", defaults: { humanizer: "all", relative: "1" }, choices: each(1, 2, 3) },
  {
    name: "precision",
    defaults: { humanizer: "whole numbers", fields: "9 digits of seconds" },
    choices: [
      precision("maxFraction(1)", Precision.maxFraction(1)),
      precision("fixedFraction(2)", Precision.fixedFraction(2)),
      precision("increment(15)", Precision.increment(15)),
    ],
  },
  {
    name: "roundingMode",
    defaults: {
      humanizer: "halfExpand; digital: trunc",
      fields: "halfEven; digital: trunc",
      relative: "trunc",
    },
    choices: [
      ...each("halfExpand", "trunc", "expand"),
      ...each("halfEven", "halfTrunc", "halfCeil", "halfFloor", "ceil", "floor").map(durationsOnly),
    ],
  },
  { name: "numeric", defaults: { relative: "auto" }, choices: each("always") },
  { name: "frame", defaults: { relative: "auto" }, choices: each("none") },
  { name: "tense", defaults: { relative: "auto" }, choices: each("past", "future") },
  {
    name: "nowBelow",
    defaults: { relative: "0" },
    choices: [plain(10_000, "10 seconds"), plain(60_000, "1 minute")],
  },
  {
    name: "steps",
    defaults: { relative: "none" },
    choices: [
      plain([{ belowDays: 7 }, { text: "…" }], "a text from 7 days on"),
      plain([{ below: 172_800_000, units: ["hours", "minutes"] }], "hours for two days"),
    ],
  },
  { name: "capitalize", defaults: { relative: "false" }, choices: each(true) },
  {
    name: "firstDayOfWeek",
    defaults: { relative: "none" },
    choices: [plain(1, "Monday"), plain(7, "Sunday")],
  },
  { name: "placeholder", defaults: { relative: "none" }, choices: each("—") },
  { name: "lessThan", defaults: { humanizer: "none" }, choices: each("< {0}") },
  { name: "list", defaults: forDurations("unit"), choices: each("and", "space") },
  { name: "zeros", defaults: forDurations("omit"), choices: each("show", "all") },
  { name: "minIntegerDigits", defaults: { humanizer: "1" }, choices: each(2, 3) },
  { name: "padFirstField", defaults: { humanizer: "true" }, choices: each(false) },
  { name: "negative", defaults: { humanizer: "minus", fields: "throw" }, choices: each("minus", "throw") },
  {
    name: "numberingSystem",
    defaults: { ...forDurations("the locale's"), relative: "the locale's" },
    choices: each("latn"),
  },
  { name: "clock", defaults: forDurations("as the amount needs"), choices: each("hm", "ms", "hms", "dhms") },
  { name: "padClock", defaults: forDurations("false"), choices: each(true) },
  // The value is the language's module, which the view puts in.
  { name: "spelled", defaults: { finder: "digits only" }, choices: [plain(true, "words too")] },
  { name: "oneLetterUnits", defaults: { finder: "false" }, choices: each(true) },
  {
    name: "units",
    id: "findUnits",
    defaults: { finder: "days to seconds" },
    choices: [
      plain(["years", "months", "weeks", "days", "hours", "minutes", "seconds"], "years to seconds"),
      plain(["years", "months", "weeks", "days"], "years to days"),
      plain(["hours", "minutes"], "hours to minutes"),
      plain(["minutes", "seconds", "milliseconds"], "minutes to ms"),
    ],
  },
];

/** What a control is called in the form, the state and the address. */
export const idOf = ({ id, name }: Control): string => id ?? name;

/** An option that is set. */
export interface Setting extends Choice {
  readonly name: Control["name"];
}

export const valuesOf = (settings: readonly Setting[]): HumanizerOptions & FinderOptions =>
  Object.fromEntries(settings.map(({ name, value }) => [name, value]));

/** The options that are set: one by one, as values, and as the entries of an object literal. */
export interface ChosenOptions {
  readonly settings: readonly Setting[];
  readonly values: HumanizerOptions;
  readonly code: readonly string[];
}

/** The last argument of a call, with its comma, or nothing. */
export function optionsCode(style: Style, others: readonly string[]): string {
  const entries = style === "long" ? others : [`style: "${style}"`, ...others];
  return entries.length ? `, { ${entries.join(", ")} }` : "";
}

export const isOffered = (choice: Choice, target: Target): boolean =>
  target !== "relative" || !choice.durationsOnly;

/** A control's choice, if the formatter takes it. */
export function choiceOf(
  control: Control,
  labels: Readonly<Record<string, string>>,
  target: Target,
): Choice | undefined {
  return control.defaults[target]
    ? control.choices.find((choice) => choice.label === labels[idOf(control)] && isOffered(choice, target))
    : undefined;
}

export function chosenOptions(labels: Readonly<Record<string, string>>, target: Target): ChosenOptions {
  const chosen = CONTROLS.flatMap((control) => {
    const choice = choiceOf(control, labels, target);
    return choice ? [{ name: control.name, ...choice }] : [];
  });
  return {
    settings: chosen,
    values: valuesOf(chosen),
    code: chosen.map(({ name, code }) => `${name}: ${code}`),
  };
}
