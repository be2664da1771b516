// Brings the page in line with the state, in place, so that focus and selections stay.

import { humanize } from "cldr-duration";
import { cutFractionsOf, isFieldList, readingsOf, type TypedAmount } from "./amount.js";
import { showControls, styleInEffect } from "./controls.js";
import { showCountdown } from "./countdown.js";
import { showDeviceCode } from "./device.js";
import { byId, setText } from "./dom.js";
import { type DurationView, durationView } from "./duration-view.js";
import { findView, MOST_IN_ROW } from "./find-view.js";
import { MOST_MARKED, showFound } from "./found.js";
import { nameOf } from "./locale-info.js";
import { localeOf } from "./locales.js";
import { Problem } from "./messages.js";
import { chosenOptions, type Target } from "./options.js";
import { readerOf } from "./reader.js";
import { showReadings } from "./readings.js";
import { relativeView } from "./relative-view.js";
import { showResults } from "./results.js";
import { screenView } from "./screen-view.js";
import { SCREENS, type Screen } from "./screens.js";
import { hasSpelled } from "./spelled.js";
import { longInputOf, type State } from "./state.js";
import type { View } from "./view.js";

/** A timer overflows after 24 days. */
const LONGEST_WAIT = 86_400_000;

let timer: number | undefined;

/** By mode. A view stays on the page, dimmed, while the input has no result. */
const lastViews: { duration?: DurationView; relative?: View; screens?: View; find?: View } = {};

function targetOf({ mode, amount }: State): Target {
  if (mode === "find") return "finder";
  if (mode !== "duration") return "relative";
  return isFieldList(amount) ? "fields" : "humanizer";
}

interface Shown {
  /** An ambiguous text has none until a reading is chosen. */
  readonly view?: View;
  readonly note?: string;
}

const loading = ({ language }: State): Shown => ({ note: `Loading ${nameOf(language)}…` });

function showDuration(state: State): Shown {
  const language = readerOf(state)?.locale;
  if (!language) return loading(state);
  setText(byId("typed-example"), humanize("PT90M", language, { style: "short" }));
  let readings: TypedAmount[] = [];
  try {
    readings = readingsOf(state.amount, language);
  } finally {
    showReadings(readings, state.reading, language);
  }
  const amount = readings.find((_, index) => readings.length === 1 || String(index) === state.reading);
  if (!amount) return {};
  const options = chosenOptions(state.options, targetOf(state));
  const view = durationView(amount, language, options);
  const cut = cutFractionsOf(amount, options.values).join(" and ");
  const advice = "To keep it, type the amount as text, such as 1.5h.";
  return {
    view,
    note: cut && `Fields are not converted, so the fraction of the ${cut} is cut off. ${advice}`,
  };
}

function showRelative(state: State): Shown {
  const view = relativeView(state.date, state.zone, chosenOptions(state.options, "relative"));
  timer = setTimeout(render, Math.min(view.nextChange(state.locales.map(localeOf)), LONGEST_WAIT), state);
  return { view, note: view.note };
}

function showFind(state: State): Shown {
  const { text, language, options } = state;
  const reader = readerOf(state);
  if (!reader) return loading(state);
  const view = findView(text, reader, chosenOptions(options, "finder").settings);
  showFound(text, view.found, reader.locale);
  const notes = [
    options.spelled && !hasSpelled(language) && `Numbers in words are not read in ${nameOf(language)}.`,
    view.found.length > MOST_IN_ROW && `Each locale's row has only the first ${MOST_IN_ROW} durations.`,
    view.found.length > MOST_MARKED && `Only the first ${MOST_MARKED} are marked, but the code prints all.`,
  ];
  return { view, note: notes.filter(Boolean).join(" ") };
}

const showScreen = ({ screen }: State): Shown => ({
  view: screenView(SCREENS.find(({ name }) => name === screen) as Screen),
});

const SHOW = { duration: showDuration, relative: showRelative, screens: showScreen, find: showFind };

function noteOnAddress(state: State): string {
  const name = state.mode === "find" ? "text" : state.mode === "duration" && "amount";
  return name && name in longInputOf(state)
    ? `This ${name} is too long for the address. A reload keeps it, but a link leaves it out.`
    : "";
}

function showCode(state: State): void {
  const locale = localeOf(state.codeLanguage);
  const style = styleInEffect(state);
  const code = lastViews[state.mode]?.code(locale, style) ?? "";
  setText(byId("code"), code);
  const view = lastViews.duration;
  if (state.mode !== "duration" || !view) return;
  void showDeviceCode(view, state.locales.map(localeOf), style);
  showCountdown(code, view.text(locale, style), view.amount, locale, { ...view.options.values, style });
}

export function render(state: State): void {
  clearTimeout(timer);
  showControls(state, targetOf(state));
  let shown: Shown = {};
  let message = "";
  try {
    shown = SHOW[state.mode](state);
  } catch (error) {
    message = error instanceof Problem ? error.message : "That cannot be printed with these options.";
  }
  const { view, note = "" } = shown;
  setText(byId("amount-error"), message);
  setText(byId("note"), `${note} ${noteOnAddress(state)}`.trim());
  for (const id of ["amount", "date", "text"]) byId(id).ariaInvalid = String(!!message);

  if (state.mode === "find" && !view) byId("found").hidden = true;

  if (view) Object.assign(lastViews, { [state.mode]: view });
  showCode(state);
  showResults(state, lastViews[state.mode]);
  for (const part of document.querySelectorAll<HTMLElement>("#results dl, .code")) part.inert = !view;
}
