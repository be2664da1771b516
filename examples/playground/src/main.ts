import type { RelativeLocale } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { readAmount } from "./amount.js";
import { byId, element } from "./dom.js";
import { namesOf } from "./locale-info.js";
import { showOptions } from "./options.js";
import { startPicker } from "./picker.js";
import { localText } from "./relative-view.js";
import { render } from "./render.js";
import { SCREENS } from "./screens.js";
import { restoreSettings, saveSettings, tagsInUrl } from "./url.js";
import { STYLES } from "./view.js";

const amountInput = byId<HTMLInputElement>("amount");
const dateInput = byId<HTMLInputElement>("date");
const languageSelect = byId<HTMLSelectElement>("language");

/** Never empty. */
let locales: RelativeLocale[] = [];

/** Lists the locales as the amount's languages, and chooses a tag if it is among them. */
function setLocales(list: RelativeLocale[], tag = languageSelect.value): void {
  locales = list;
  languageSelect.replaceChildren(
    ...list.map((locale) =>
      element(
        "option",
        { value: locale.tag, selected: locale.tag === tag },
        `in ${namesOf(locale.tag)[0] ?? locale.tag}`,
      ),
    ),
  );
}

function draw(): void {
  render({ locales, language: locales[languageSelect.selectedIndex] as RelativeLocale, remove });
}

function update(): void {
  draw();
  saveSettings(locales.map(({ tag }) => tag));
}

function remove(locale: RelativeLocale): void {
  setLocales(locales.filter((other) => other !== locale));
  byId("search").focus({ preventScroll: true });
  update();
}

function isReadable(text: string, language: RelativeLocale): boolean {
  try {
    return !!readAmount(text, language);
  } catch {
    return false;
  }
}

/** A new locale becomes the amount's language too, unless the amount is in another's words. */
async function add(tag: string): Promise<void> {
  const picked = await loadLocale(tag);
  const others = locales.filter((locale) => locale.tag !== picked.tag);
  setLocales([picked, ...others], isReadable(amountInput.value, picked) ? picked.tag : undefined);
  update();
}

showOptions();
byId("code-style").append(...STYLES.map((style) => element("option", {}, style)));
byId("screen").append(...SCREENS.map(({ name }) => element("option", {}, name)));
dateInput.value = localText(Date.now() - 7_500_000);
// On a phone the options would push the results off the screen.
byId<HTMLDetailsElement>("options-box").open = matchMedia("(min-width: 900px)").matches;
setLocales(await Promise.all(tagsInUrl().map(loadLocale)));
restoreSettings();
draw();
// The readings of an ambiguous amount are there to choose from only once it is drawn.
restoreSettings();
draw();

for (const id of ["settings", "code-style"]) byId(id).addEventListener("input", update);
byId("settings").addEventListener("submit", (event) => event.preventDefault());
for (const example of document.querySelectorAll<HTMLElement>(".example")) {
  example.addEventListener("click", () => {
    const { seconds } = example.dataset;
    if (seconds) dateInput.value = localText(Date.now() + Number(seconds) * 1000);
    else amountInput.value = example.textContent;
    update();
  });
}
startPicker(add);
