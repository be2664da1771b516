import { availableLocales } from "cldr-duration/locales";
import { byId } from "./dom.js";

const form = byId<HTMLFormElement>("settings");
const query = new URLSearchParams(location.search);

const DEFAULT_TAGS = ["en", "de", "ru", "ar-EG", "ja"];
const MOST_TAGS = 30;

/** The known tags of the address that the page was opened with. Never empty. */
export function tagsInUrl(): string[] {
  const tags = [...new Set(query.get("locales")?.split(","))].filter((tag) => availableLocales.includes(tag));
  return tags.length ? tags.slice(0, MOST_TAGS) : DEFAULT_TAGS;
}

/** Sets the controls from that address. It only ever assigns values, and ignores one that is no choice. */
export function restoreSettings(): void {
  for (const control of form.elements) {
    if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) continue;
    const value = query.get(control.name);
    if (value === null) continue;
    if (control instanceof HTMLSelectElement) {
      if ([...control.options].some((option) => option.value === value)) control.value = value;
    } else if (control.type !== "radio") control.value = value;
    else if (control.value === value) control.checked = true;
  }
}

/** Writes the settings that are in effect to the address. */
export function saveSettings(tags: readonly string[]): void {
  const settings = [...new FormData(form)].filter(([, value]) => value) as [string, string][];
  history.replaceState(null, "", `?${new URLSearchParams([...settings, ["locales", tags.join()]])}`);
}
