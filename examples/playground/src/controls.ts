// Sets the form's controls from the state. It leaves alone a control that has its value already.

import { byId, element, setText, setValue } from "./dom.js";
import { ALL_LANGUAGES, showLanguages } from "./language-menu.js";
import { localText } from "./moment.js";
import { CONTROLS, choiceOf, idOf, isOffered, type Target } from "./options.js";
import { SCREENS } from "./screens.js";
import { hasSpelled } from "./spelled.js";
import type { State } from "./state.js";
import { STYLES, type Style } from "./view.js";

const select = (id: string) => byId<HTMLSelectElement>(id);

export function createControls(): void {
  for (const control of CONTROLS) {
    const id = idOf(control);
    const list = element(
      "select",
      { id, name: id },
      element("optgroup", { label: "Default" }, element("option", { value: "" })),
      ...control.choices.map(({ label }) => element("option", {}, label)),
    );
    byId("options").append(element("div", {}, element("label", { htmlFor: id }, control.name), list));
  }
  select("code-style").append(...STYLES.map((style) => element("option", {}, style)));
  select("screen").append(...SCREENS.map(({ name }) => element("option", {}, name)));
  // On a phone the options would push the results off the screen.
  byId<HTMLDetailsElement>("options-box").open = matchMedia("(min-width: 900px)").matches;
}

/** It hides the options that a formatter or the language lacks, and names its defaults. */
function showOptions({ options: labels, language }: State, target: Target): void {
  for (const control of CONTROLS) {
    const list = select(idOf(control));
    const [unset, ...items] = list.options;
    setText(unset as HTMLElement, control.defaults[target] ?? "");
    control.choices.forEach((choice, index) => {
      (items[index] as HTMLOptionElement).disabled = !isOffered(choice, target);
    });
    list.disabled = !control.defaults[target] || (control.name === "spelled" && !hasSpelled(language));
    setValue(list, choiceOf(control, labels, target)?.label ?? "");
  }
}

/** Relative time has no digital style. */
export const styleInEffect = ({ mode, style }: State): Style =>
  mode === "relative" && style === "digital" ? "long" : style;

export function showControls(state: State, target: Target): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>("[name=mode]"))
    radio.checked = radio.value === state.mode;
  for (const part of document.querySelectorAll<HTMLElement>("[data-mode]"))
    part.hidden = !part.dataset.mode?.split(" ").includes(state.mode);
  for (const option of select("code-style").options)
    option.disabled = state.mode === "relative" && option.value === "digital";
  setValue(select("code-style"), styleInEffect(state));
  setValue(select("screen"), state.screen);
  setValue(byId<HTMLInputElement>("amount"), state.amount);
  setValue(byId<HTMLTextAreaElement>("text"), state.text);
  // A date that is half typed has no value, and setting one would clear it.
  const date = byId<HTMLInputElement>("date");
  const time = Date.parse(state.date);
  if (!Object.is(Date.parse(date.value), time)) date.value = state.date && localText(time);
  showLanguages(
    select("language"),
    state.locales,
    state.language,
    state.mode === "find" ? ALL_LANGUAGES : [],
  );
  showLanguages(select("code-language"), state.locales, state.codeLanguage);
  showOptions(state, target);
}
