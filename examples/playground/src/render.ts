import { humanize, type RelativeLocale } from "cldr-duration";
import { isFieldList } from "./amount.js";
import { showCommand } from "./command.js";
import { resetCopyButtons } from "./copy.js";
import { showCountdown } from "./countdown.js";
import { byId } from "./dom.js";
import { durationView } from "./duration-view.js";
import { readOptions } from "./options.js";
import { chosenAmount, showReadings } from "./readings.js";
import { relativeView } from "./relative-view.js";
import { resultRow } from "./results.js";
import { screenView } from "./screen-view.js";
import { SCREENS, type Screen } from "./screens.js";
import { type Style, textOf, type View } from "./view.js";

/** The locales that are shown. */
export interface Shown {
  readonly locales: readonly RelativeLocale[];
  /** The one that the amount is typed in, and the code is for. */
  readonly language: RelativeLocale;
  remove(locale: RelativeLocale): void;
}

const amountInput = byId<HTMLInputElement>("amount");
const dateInput = byId<HTMLInputElement>("date");
const styleSelect = byId<HTMLSelectElement>("code-style");

/** A timer overflows after 24 days. */
const LONGEST_WAIT = 86_400_000;

let timer: number | undefined;

/** Fills the table and the code, and returns the code's style. */
function showView(view: View, { locales, language, remove }: Shown): Style {
  for (const option of styleSelect.options) {
    option.disabled = view.styles.length > 0 && !view.styles.includes(option.value as Style);
    if (option.disabled && option.selected) styleSelect.selectedIndex = 0;
  }
  const style = styleSelect.value as Style;
  byId("results").replaceChildren(...locales.map((locale) => resultRow(locale, view, () => remove(locale))));
  byId("code").textContent = view.code(language, style);
  resetCopyButtons();
  return style;
}

/** Returns whether there is an amount to show, which an ambiguous text is not until a reading is chosen. */
function showDuration(shown: Shown): boolean {
  const { language } = shown;
  const options = readOptions(isFieldList(amountInput.value) ? "fields" : "humanizer");
  byId("typed-example").textContent = humanize("PT90M", language, { style: "short" });
  showReadings(amountInput.value, language);
  const amount = chosenAmount(amountInput.value, language);
  if (!amount) return false;
  const view = durationView(amount, options);
  const style = showView(view, shown);
  const values = style === "long" ? options.values : { style, ...options.values };
  void showCommand(language, values);
  showCountdown(textOf(view.parts(language, style)), amount, language, values);
  return true;
}

function showRelative(shown: Shown): true {
  const view = relativeView(dateInput.value, readOptions("relative"));
  showView(view, shown);
  timer = setTimeout(render, Math.min(view.nextChange(shown.locales), LONGEST_WAIT), shown);
  return true;
}

function showScreen(shown: Shown): true {
  showView(screenView(SCREENS[byId<HTMLSelectElement>("screen").selectedIndex] as Screen), shown);
  return true;
}

const SHOW = { duration: showDuration, relative: showRelative, screens: showScreen };

/** Shows the results, or else the error beside the input and the last results dimmed. */
export function render(shown: Shown): void {
  clearTimeout(timer);
  const mode = new FormData(byId<HTMLFormElement>("settings")).get("mode") as keyof typeof SHOW;
  for (const part of document.querySelectorAll<HTMLElement>("[data-mode]")) {
    part.hidden = !part.dataset.mode?.split(" ").includes(mode);
    // A disabled control stays out of the address.
    if ("disabled" in part) part.disabled = part.hidden;
  }
  let message = "";
  let hasResults = false;
  try {
    hasResults = SHOW[mode](shown);
  } catch (error) {
    message = (error as Error).message;
  }
  byId("amount-error").textContent = message;
  for (const input of [amountInput, dateInput]) input.ariaInvalid = String(!!message);
  for (const part of document.querySelectorAll<HTMLElement>(".result")) part.inert = !hasResults;
}
