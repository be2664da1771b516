// Sets the form's controls from the state. It leaves alone a control that has its value already.

import { byId, element, setText, setValue } from "./dom.js";
import { shortNameOf } from "./locale-info.js";
import { localText } from "./moment.js";
import { CONTROLS, choiceOf, isOffered, type Target } from "./options.js";
import { SCREENS } from "./screens.js";
import type { State } from "./state.js";
import { STYLES, type Style } from "./view.js";

const select = (id: string) => byId<HTMLSelectElement>(id);

export function createControls(): void {
  for (const { name, choices } of CONTROLS) {
    const control = element(
      "select",
      { id: name, name },
      element("optgroup", { label: "Default" }, element("option", { value: "" })),
      ...choices.map(({ label }) => element("option", {}, label)),
    );
    byId("options").append(element("div", {}, element("label", { htmlFor: name }, name), control));
  }
  select("code-style").append(...STYLES.map((style) => element("option", {}, style)));
  select("screen").append(...SCREENS.map(({ name }) => element("option", {}, name)));
  // On a phone the options would push the results off the screen.
  byId<HTMLDetailsElement>("options-box").open = matchMedia("(min-width: 900px)").matches;
}

/** It hides the options that a formatter lacks, and names its defaults. */
function showOptions(labels: State["options"], target: Target): void {
  for (const control of CONTROLS) {
    const list = select(control.name);
    const [unset, ...items] = list.options;
    setText(unset as HTMLElement, control.defaults[target] ?? "");
    control.choices.forEach((choice, index) => {
      (items[index] as HTMLOptionElement).disabled = !isOffered(choice, target);
    });
    list.disabled = !control.defaults[target];
    setValue(list, choiceOf(control, labels, target)?.label ?? "");
  }
}

function showLanguages(list: HTMLSelectElement, rows: readonly string[], chosen: string): void {
  const tags = [...new Set([...rows, chosen])];
  if (tags.join() !== [...list.options].map(({ value }) => value).join())
    list.replaceChildren(...tags.map((tag) => element("option", { value: tag }, shortNameOf(tag))));
  setValue(list, chosen);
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
  showLanguages(select("language"), state.locales, state.language);
  showLanguages(select("code-language"), state.locales, state.codeLanguage);
  showOptions(state.options, target);
}
