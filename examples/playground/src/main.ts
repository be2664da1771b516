// Turns what the user does into changes of the state.

import { createControls } from "./controls.js";
import { resetCopyButtons } from "./copy.js";
import { byId } from "./dom.js";
import { fetchLocales } from "./locales.js";
import { momentAt, momentInDays, readMoment } from "./moment.js";
import { startPicker } from "./picker.js";
import { fetchReader, hasReader } from "./reader.js";
import { render } from "./render.js";
import { focusRow } from "./results.js";
import { addressOf, longInputOf, readState, type State, withRows } from "./state.js";
import { localZone } from "./zone.js";

let state = readState(location.search, history.state);

/** Draws the page, and once more if it has to fetch what the input is read with. */
function draw(): void {
  render(state);
  if (!hasReader(state)) void fetchReader(state).then(() => render(state));
}

function change(changes: Partial<State>): void {
  const isOtherAmount = "amount" in changes || "language" in changes;
  state = { ...state, ...(isOtherAmount && { reading: "" }), ...changes };
  resetCopyButtons();
  draw();
  history.replaceState(longInputOf(state), "", addressOf(state));
}

const chooseDate = (date: string) => change({ date, zone: localZone(date) });

function removeLocale(tag: string): void {
  const place = state.locales.indexOf(tag);
  const { locales, codeLanguage } = withRows(state, state.locales.toSpliced(place, 1));
  change({ locales, codeLanguage });
  focusRow(place);
}

/** Each control is named after its part of the state, or after its option. */
function onInput(event: Event): void {
  const { name, value } = event.target as HTMLInputElement;
  if (name in state.options) change({ options: { ...state.options, [name]: value } });
  else if (name === "date") chooseDate(readMoment(value));
  else change({ [name]: value });
}

function onClick(event: Event): void {
  const { dataset, classList, textContent } = event.target as HTMLElement;
  if (dataset.removes) removeLocale(dataset.removes);
  else if (dataset.seconds) chooseDate(momentAt(Date.now() + Number(dataset.seconds) * 1000));
  else if (dataset.days) chooseDate(momentInDays(Number(dataset.days)));
  else if (classList.contains("example")) change({ amount: textContent });
}

/** The amount keeps its language, since the same text may be another amount in the new one. */
async function addLocale(tag: string): Promise<void> {
  const added = await fetchLocales([tag]);
  change({ locales: [...new Set([...added, ...state.locales])] });
}

createControls();
const [fetched] = await Promise.all([fetchLocales(state.locales), fetchReader(state)]);
const rows = state.locales.filter((tag) => fetched.includes(tag));
state = withRows(state, rows.length ? rows : ["en"]);
render(state);

for (const id of ["settings", "code-language", "code-style"]) byId(id).addEventListener("input", onInput);
byId("settings").addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", onClick);
startPicker(addLocale);
