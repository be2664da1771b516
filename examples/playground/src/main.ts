// Turns what the user does into changes of the state.

import { createControls } from "./controls.js";
import { resetCopyButtons } from "./copy.js";
import { byId } from "./dom.js";
import { fetchLocales } from "./locales.js";
import { momentAt, readMoment } from "./moment.js";
import { startPicker } from "./picker.js";
import { render } from "./render.js";
import { readState, type State, writeState } from "./state.js";

let state = readState(location.search);

function change(changes: Partial<State>): void {
  const isOtherAmount = "amount" in changes || "language" in changes;
  state = { ...state, ...(isOtherAmount && { reading: "" }), ...changes };
  resetCopyButtons();
  render(state);
  history.replaceState(null, "", writeState(state));
}

/** Each control is named after its part of the state, or after its option. */
function onInput(event: Event): void {
  const { name, value } = event.target as HTMLInputElement;
  if (name in state.options) change({ options: { ...state.options, [name]: value } });
  else change({ [name]: name === "date" ? readMoment(value) : value });
}

function onClick(event: Event): void {
  const { dataset, classList, textContent } = event.target as HTMLElement;
  if (dataset.removes) {
    byId("search").focus({ preventScroll: true });
    change({ locales: state.locales.filter((tag) => tag !== dataset.removes) });
  } else if (dataset.seconds) change({ date: momentAt(Date.now() + Number(dataset.seconds) * 1000) });
  else if (classList.contains("example")) change({ amount: textContent });
}

/** The amount keeps its language, since the same text may be another amount in the new one. */
async function addLocale(tag: string): Promise<void> {
  const added = await fetchLocales([tag]);
  change({ locales: [...new Set([...added, ...state.locales])] });
}

createControls();
const fetched = await fetchLocales([...state.locales, state.language]);
const rows = state.locales.filter((tag) => fetched.includes(tag));
state.locales = rows.length ? rows : ["en"];
if (!fetched.includes(state.language)) state.language = state.locales[0] as string;
render(state);

for (const id of ["settings", "code-style"]) byId(id).addEventListener("input", onInput);
byId("settings").addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", onClick);
startPicker(addLocale);
