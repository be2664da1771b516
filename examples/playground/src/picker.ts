import { availableLocales } from "cldr-duration/locales";
import { byId, element } from "./dom.js";
import { nameOf } from "./locale-info.js";

const MOST_SHOWN = 6;

/** An exact tag first, then tags and names that start so, then names that contain it. */
function search(text: string): string[] {
  const query = text.trim().toLowerCase().replaceAll("_", "-");
  if (!query) return [];
  const tests = [
    (tag: string) => tag.toLowerCase() === query,
    (tag: string) => tag.toLowerCase().startsWith(query),
    (tag: string) => nameOf(tag).toLowerCase().startsWith(query),
    (tag: string) => nameOf(tag).toLowerCase().includes(query),
  ];
  return [...new Set(tests.flatMap((test) => availableLocales.filter(test)))];
}

/** Runs the search box. Enter picks the first match, and the arrow keys move through the others. */
export function startPicker(pick: (tag: string) => Promise<void>): void {
  const input = byId<HTMLInputElement>("search");
  const list = byId("matches");
  const status = byId("search-status");

  function choose(tag: string): void {
    input.value = "";
    input.focus();
    update();
    pick(tag).catch(() => {
      status.textContent = `${tag} could not be loaded. Check the connection and reload the page.`;
    });
  }

  function update(): void {
    const tags = search(input.value);
    const button = (tag: string) =>
      element("button", { type: "button", onclick: () => choose(tag) }, element("b", {}, tag), nameOf(tag));
    list.replaceChildren(...tags.slice(0, MOST_SHOWN).map((tag) => element("li", {}, button(tag))));
    status.textContent = input.value.trim()
      ? `${tags.length} ${tags.length === 1 ? "match" : "matches"}`
      : `${availableLocales.length} tags, each loaded when you pick it.`;
  }

  function navigate(event: KeyboardEvent): void {
    const stops = [input, ...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const picksFirst = event.key === "Enter" && event.target === input;
    if (step) stops[stops.indexOf(event.target as HTMLInputElement) + step]?.focus();
    if (picksFirst) stops[1]?.click();
    if (step || picksFirst) event.preventDefault();
  }

  input.addEventListener("input", update);
  for (const target of [input, list]) target.addEventListener("keydown", navigate);
  update();
}
