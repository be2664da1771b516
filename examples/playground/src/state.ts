// All that the user has chosen. The page is drawn from it, and the address holds it, but for long input.

import { availableLocales } from "cldr-duration/locales";
import { momentAt, readMoment } from "./moment.js";
import { CONTROLS, idOf } from "./options.js";
import { SCREENS } from "./screens.js";
import { STYLES, type Style } from "./view.js";
import { readZone, writeZone, type Zone } from "./zone.js";

const MODES = ["duration", "relative", "screens", "find"] as const;
const DEFAULT_TAGS = ["en", "de", "ru", "ar-EG", "ja"];
const DEFAULT_TEXT =
  "Let the dough rise for 1 hour 30 minutes. Bake at 180°C for 25-30 minutes, then leave it to cool for 10 min.";

/** Servers refuse an address of more than about 8,000 characters. */
const LONGEST_IN_ADDRESS = { text: 4000, amount: 1000 };

/** The input that is too long for the address. The history's entry holds it, so that a reload keeps it. */
export type LongInput = Partial<Pick<State, keyof typeof LONGEST_IN_ADDRESS>>;

export interface State {
  mode: (typeof MODES)[number];
  amount: string;
  /** The text that durations are found in. */
  text: string;
  /** The tag that the amount and the text are read in. It need not have a row. */
  language: string;
  /** The tag that the code prints in. It always has a row. */
  codeLanguage: string;
  /** The place of the chosen reading of an ambiguous amount, or empty. */
  reading: string;
  /** ISO 8601 with an offset, or empty. */
  date: string;
  /** The zone of whoever chose the date. */
  zone: Zone;
  screen: string;
  style: Style;
  /** By its control's id, the label of each option's choice. A choice stays while a mode has no use for it. */
  options: Record<string, string>;
  /** The tags of the rows. */
  locales: string[];
}

/** The value if it is among the choices, and otherwise the first of those. */
const oneOf = <Choice>(value: unknown, choices: readonly Choice[]): Choice =>
  choices.find((choice) => choice === value) ?? (choices[0] as Choice);

/** What an address lacks, or has no valid value for, takes its default. */
export function readState(search: string, long: LongInput | null): State {
  const query = new URLSearchParams(search);
  const tags = [...new Set(query.get("locales")?.split(","))].filter((tag) => availableLocales.includes(tag));
  const locales = tags.length ? tags : DEFAULT_TAGS;
  const givenDate = query.get("date");
  const date = givenDate === null ? momentAt(Date.now() - 7_500_000) : readMoment(givenDate);
  const options = CONTROLS.map((control) => [
    idOf(control),
    oneOf(query.get(idOf(control)), ["", ...control.choices.map(({ label }) => label)]),
  ]);
  return {
    mode: oneOf(query.get("mode"), MODES),
    amount: long?.amount ?? query.get("amount") ?? "93784000",
    language: oneOf(query.get("language"), [...locales, ...availableLocales]),
    codeLanguage: oneOf(query.get("codeLanguage") ?? query.get("language"), locales),
    text: long?.text ?? query.get("text") ?? DEFAULT_TEXT,
    reading: query.get("reading") ?? "",
    date,
    zone: readZone(query.get("zone") ?? "", date),
    screen: oneOf(
      query.get("screen"),
      SCREENS.map(({ name }) => name),
    ),
    style: oneOf(query.get("style"), STYLES),
    options: Object.fromEntries(options),
    locales,
  };
}

/** The state with other rows. The code moves to the first of them if its own is gone. */
export const withRows = (state: State, locales: string[]): State => ({
  ...state,
  locales,
  codeLanguage: oneOf(state.codeLanguage, locales),
});

export function longInputOf(state: State): LongInput {
  const long: LongInput = {};
  for (const name of ["text", "amount"] as const) {
    const { length } = String(new URLSearchParams({ [name]: state[name] }));
    if (length > LONGEST_IN_ADDRESS[name]) long[name] = state[name];
  }
  return long;
}

export function addressOf(state: State): string {
  const { options, locales, zone, text, ...rest } = state;
  const chosen = Object.entries(options).filter(([, label]) => label);
  const query = new URLSearchParams([...Object.entries(rest), ...chosen]);
  query.set("locales", locales.join());
  query.set("zone", writeZone(zone));
  if (text !== DEFAULT_TEXT) query.set("text", text);
  for (const name of Object.keys(longInputOf(state))) query.set(name, "");
  return `?${query}`;
}
