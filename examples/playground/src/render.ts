// Brings the page in line with the state, in place, so that focus and selections stay.

import { humanize } from "cldr-duration";
import { cutFractionsOf, isFieldList, readingsOf, type TypedAmount } from "./amount.js";
import { showCommand } from "./command.js";
import { showControls, styleInEffect } from "./controls.js";
import { showCountdown } from "./countdown.js";
import { byId, setText } from "./dom.js";
import { durationView } from "./duration-view.js";
import { localeOf } from "./locales.js";
import { Problem } from "./messages.js";
import { momentAt, offsetOf } from "./moment.js";
import { chosenOptions, type Target } from "./options.js";
import { showReadings } from "./readings.js";
import { relativeView } from "./relative-view.js";
import { showResults } from "./results.js";
import { screenView } from "./screen-view.js";
import { SCREENS, type Screen } from "./screens.js";
import type { State } from "./state.js";
import { textOf, type View } from "./view.js";

/** A timer overflows after 24 days. */
const LONGEST_WAIT = 86_400_000;

let timer: number | undefined;

/** It stays on the page, dimmed, while the input has no result. */
let lastView: { mode: State["mode"]; view: View } | undefined;

function targetOf({ mode, amount }: State): Target {
  if (mode !== "duration") return "relative";
  return isFieldList(amount) ? "fields" : "humanizer";
}

interface Shown {
  /** An ambiguous text has none until a reading is chosen. */
  readonly view?: View;
  readonly note?: string;
}

function showDuration(state: State): Shown {
  const language = localeOf(state.language);
  const { style } = state;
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
  const view = durationView(amount, options);
  const text = textOf(view.parts(language, style));
  const values = style === "long" ? options.values : { style, ...options.values };
  void showCommand(amount, language, values);
  showCountdown(view.code(language, style), text, amount, language, values);
  const cut = cutFractionsOf(amount, options.values).join(" and ");
  const advice = "To keep it, type the amount as text, such as 1.5h.";
  return {
    view,
    note: cut && `Fields are not converted, so the fraction of the ${cut} is cut off. ${advice}`,
  };
}

function showRelative(state: State): Shown {
  const { date } = state;
  const view = relativeView(date, chosenOptions(state.options, "relative"));
  timer = setTimeout(render, Math.min(view.nextChange(state.locales.map(localeOf)), LONGEST_WAIT), state);
  const isFromElsewhere = date && date !== momentAt(Date.parse(date));
  return {
    view,
    note: isFromElsewhere ? `Days begin at UTC${offsetOf(date)}, where this date was chosen.` : "",
  };
}

const showScreen = ({ screen }: State): Shown => ({
  view: screenView(SCREENS.find(({ name }) => name === screen) as Screen),
});

const SHOW = { duration: showDuration, relative: showRelative, screens: showScreen };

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
  setText(byId("note"), note);
  for (const id of ["amount", "date"]) byId(id).ariaInvalid = String(!!message);

  if (view) {
    lastView = { mode: state.mode, view };
    setText(byId("code"), view.code(localeOf(state.language), styleInEffect(state)));
  }
  showResults(state, lastView?.mode === state.mode ? lastView.view : undefined);
  for (const part of document.querySelectorAll<HTMLElement>("#results dl, .code")) part.inert = !view;
}
