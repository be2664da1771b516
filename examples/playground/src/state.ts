// All that the user has chosen. The page is drawn from it, and the address holds it whole.

import { availableLocales } from "cldr-duration/locales";
import { momentAt, readMoment } from "./moment.js";
import { CONTROLS } from "./options.js";
import { SCREENS } from "./screens.js";
import { STYLES, type Style } from "./view.js";

const MODES = ["duration", "relative", "screens"] as const;
const DEFAULT_TAGS = ["en", "de", "ru", "ar-EG", "ja"];
const MOST_TAGS = 30;

export interface State {
  mode: (typeof MODES)[number];
  amount: string;
  /** The tag that the amount is typed in, and the code is for. It need not have a row. */
  language: string;
  /** The place of the chosen reading of an ambiguous amount, or empty. */
  reading: string;
  /** ISO 8601 with an offset, or empty. */
  date: string;
  screen: string;
  style: Style;
  /** By name, the label of each option's choice. A choice stays while a mode has no use for it. */
  options: Record<string, string>;
  /** The tags of the rows. */
  locales: string[];
}

/** The value if it is among the choices, and otherwise the first of those. */
const oneOf = <Choice>(value: unknown, choices: readonly Choice[]): Choice =>
  choices.find((choice) => choice === value) ?? (choices[0] as Choice);

/** What an address lacks, or has no valid value for, takes its default. */
export function readState(search: string): State {
  const query = new URLSearchParams(search);
  const tags = [...new Set(query.get("locales")?.split(","))].filter((tag) => availableLocales.includes(tag));
  const locales = tags.length ? tags.slice(0, MOST_TAGS) : DEFAULT_TAGS;
  const date = query.get("date");
  const options = CONTROLS.map(({ name, choices }) => [
    name,
    oneOf(query.get(name), ["", ...choices.map(({ label }) => label)]),
  ]);
  return {
    mode: oneOf(query.get("mode"), MODES),
    amount: query.get("amount") ?? "93784000",
    language: oneOf(query.get("language"), [...locales, ...availableLocales]),
    reading: query.get("reading") ?? "",
    date: date === null ? momentAt(Date.now() - 7_500_000) : readMoment(date),
    screen: oneOf(
      query.get("screen"),
      SCREENS.map(({ name }) => name),
    ),
    style: oneOf(query.get("style"), STYLES),
    options: Object.fromEntries(options),
    locales,
  };
}

export function writeState({ options, locales, ...rest }: State): string {
  const chosen = Object.entries(options).filter(([, label]) => label);
  return `?${new URLSearchParams([...Object.entries(rest), ...chosen, ["locales", locales.join()]])}`;
}
