import type { Locale } from "cldr-duration";
import { loadLocale } from "cldr-duration/locales";
import { isFieldList, readAmount } from "./amount.js";
import { startCountdown } from "./countdown.js";
import { byId, element } from "./dom.js";
import { readOptions, STYLES, type Style, showOptions } from "./options.js";
import { startPicker } from "./picker.js";
import { resultRow } from "./results.js";
import { snippet } from "./snippet.js";

const amountInput = byId<HTMLInputElement>("amount");
const codeStyle = byId<HTMLSelectElement>("code-style");

/** Never empty. The first is the countdown's and the code's. */
let locales: Locale[] = await Promise.all(["en", "de", "ru", "ar-EG", "ja"].map(loadLocale));

function remove(locale: Locale): void {
  locales = locales.filter((other) => other !== locale);
  byId("search").focus({ preventScroll: true });
  render(true);
}

/** Shows the results, or else the error beside the input and the last results dimmed. */
function render(restart: boolean): void {
  const first = locales[0] as Locale;
  let message = "";
  try {
    const options = readOptions(!isFieldList(amountInput.value));
    const amount = readAmount(amountInput.value);
    byId("results").replaceChildren(
      ...locales.map((locale) => resultRow(locale, amount, options.values, () => remove(locale))),
    );
    byId("code").textContent = snippet(amount, first, codeStyle.value as Style, options);
    byId("copy").textContent = "Copy";
    if (restart) startCountdown(amount, first);
  } catch (error) {
    message = (error as Error).message;
  }
  byId("amount-error").textContent = message;
  amountInput.ariaInvalid = String(!!message);
  byId("output").inert = !!message;
}

async function copyCode(): Promise<void> {
  try {
    await navigator.clipboard.writeText(byId("code").textContent);
    byId("copy").textContent = "Copied";
  } catch {
    // The clipboard needs a secure page and the user's leave; a selection does not.
    getSelection()?.selectAllChildren(byId("code"));
    byId("copy").textContent = "Selected";
  }
}

showOptions();
codeStyle.append(...STYLES.map((style) => element("option", {}, style)));
// On a phone the options would push the results off the screen.
byId<HTMLDetailsElement>("options-box").open = matchMedia("(min-width: 900px)").matches;

byId("settings").addEventListener("input", () => render(true));
byId("settings").addEventListener("submit", (event) => event.preventDefault());
byId("restart").addEventListener("click", () => render(true));
byId("copy").addEventListener("click", copyCode);
codeStyle.addEventListener("input", () => render(false));
for (const example of document.querySelectorAll(".example")) {
  example.addEventListener("click", () => {
    amountInput.value = example.textContent;
    render(true);
  });
}
startPicker(async (tag) => {
  const picked = await loadLocale(tag);
  locales = [picked, ...locales.filter((locale) => locale !== picked)];
  render(true);
});
render(true);
