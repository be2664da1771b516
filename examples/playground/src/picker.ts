import { availableLocales } from "cldr-duration/locales";
import { byId, element } from "./dom.js";
import { namesOf } from "./locale-info.js";

/** Without case or accents, so that "francais" finds "français". */
const fold = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

const INDEX = availableLocales.map((tag) => ({ tag, key: fold(tag), names: namesOf(tag).map(fold) }));

/** An exact tag or name first, then tags and names that start so, then names that contain it. */
function search(text: string): string[] {
  const query = fold(text.trim()).replaceAll("_", "-");
  if (!query) return [];
  const tests: ((entry: (typeof INDEX)[number]) => boolean)[] = [
    ({ key }) => key === query,
    ({ names }) => names.includes(query),
    ({ key }) => key.startsWith(query),
    ({ names }) => names.some((name) => name.startsWith(query)),
    ({ names }) => names.some((name) => name.includes(query)),
  ];
  return [...new Set(tests.flatMap((test) => INDEX.filter(test).map(({ tag }) => tag)))];
}

/** Runs the search box. Enter picks the first match, the arrow keys move through the others, and Escape closes the list. */
export function startPicker(pick: (tag: string) => Promise<void>): void {
  const input = byId<HTMLInputElement>("search");
  const list = byId("matches");
  const status = byId("search-status");

  function close(): void {
    input.value = "";
    input.focus();
    update();
  }

  function choose(tag: string): void {
    close();
    void pick(tag);
  }

  function update(): void {
    const tags = search(input.value);
    const button = (tag: string) =>
      element(
        "button",
        { type: "button", onclick: () => choose(tag) },
        element("b", {}, tag),
        ...namesOf(tag).map((name) => element("bdi", {}, name)),
      );
    list.replaceChildren(...tags.map((tag) => element("li", {}, button(tag))));
    list.scrollTop = 0;
    status.textContent = input.value.trim()
      ? `${tags.length} ${tags.length === 1 ? "match" : "matches"}`
      : "";
  }

  function navigate(event: KeyboardEvent): void {
    const stops = [input, ...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const picksFirst = event.key === "Enter" && event.target === input;
    if (step) stops[stops.indexOf(event.target as HTMLInputElement) + step]?.focus();
    if (picksFirst) stops[1]?.click();
    if (event.key === "Escape" && !event.isComposing) close();
    if (step || picksFirst) event.preventDefault();
  }

  input.addEventListener("input", update);
  for (const target of [input, list]) target.addEventListener("keydown", navigate);
  update();
}
