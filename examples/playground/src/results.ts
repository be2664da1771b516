import { hasWords, type RelativeLocale } from "cldr-duration";
import { byId, element, setText } from "./dom.js";
import { nameOf, textAttributes } from "./locale-info.js";
import { localeOf } from "./locales.js";
import type { State } from "./state.js";
import type { Cell, Part, View } from "./view.js";

/** Joins the parts of each field, which gets a span of its own so that lines break between fields. */
function byField(parts: readonly Part[]): Part[] {
  const fields: Part[] = [];
  for (const { value, unit } of parts) {
    const last = fields.at(-1);
    const start = unit && unit === last?.unit ? fields.pop()?.value : "";
    // Arabic and Hebrew write "and" as a prefix, which must stay on the line of its field.
    const prefix = (unit && last && !last.unit && /(?<=\s)\p{L}+-?$/u.exec(last.value)?.[0]) || "";
    if (last && prefix) fields.splice(-1, 1, { value: last.value.slice(0, -prefix.length) });
    fields.push({ value: prefix + start + value, unit });
  }
  return fields;
}

/** Gives an element one child for each item, and keeps the children that it has. */
function fill<Item>(
  parent: Element,
  items: readonly Item[],
  create: () => HTMLElement,
  show: (child: HTMLElement, item: Item) => void,
): void {
  while (parent.children.length > items.length) parent.lastElementChild?.remove();
  while (parent.children.length < items.length) parent.append(create());
  items.forEach((item, index) => {
    show(parent.children[index] as HTMLElement, item);
  });
}

function showCells(list: Element, cells: readonly Cell[], locale: RelativeLocale, areStyles: boolean): void {
  const createCell = () =>
    element("div", {}, element("dt", {}, element("bdi", {})), element("dd", textAttributes(locale)));
  fill(list, cells, createCell, (cell, { label, parts }) => {
    cell.className = areStyles ? label : "";
    setText(cell.querySelector("bdi") as HTMLElement, label);
    fill(
      cell.lastElementChild as Element,
      byField(parts),
      () => element("span", {}),
      (span, { value, unit }) => {
        span.className = unit ? "field" : "";
        setText(span, value);
      },
    );
  });
}

function createRow(tag: string): HTMLElement {
  const remove = element("button", { type: "button", ariaLabel: `Remove ${tag}` }, "×");
  remove.dataset.removes = tag;
  return element(
    "li",
    {},
    element("h2", {}, element("b", {}, tag), element("span", {}, nameOf(tag))),
    element("dl", {}),
    element("p", { className: "hint" }),
    remove,
  );
}

function noteOnWords(locale: RelativeLocale, mode: State["mode"]): string {
  const isForDurations = mode === "duration" || mode === "find";
  // Given a locale's relative wording, `hasWords` asks for words there too.
  if (hasWords(isForDurations ? { tag: locale.tag, data: locale.data } : locale)) return "";
  return `This locale has no words for some or all ${isForDurations ? "units" : "relative times"}, so those are abbreviations that are not in its language.`;
}

/** By tag. */
const rows = new Map<string, HTMLElement>();

/** Shows a row for each locale, with its texts side by side. */
export function showResults({ locales, mode }: State, view: View | undefined): void {
  const list = byId("results");
  for (const [tag, row] of rows) {
    if (!locales.includes(tag)) row.remove();
  }
  locales.forEach((tag, index) => {
    const locale = localeOf(tag);
    const row = rows.get(tag) ?? createRow(tag);
    rows.set(tag, row);
    if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    showCells(row.querySelector("dl") as Element, view?.cells(locale) ?? [], locale, !!view?.styles.length);
    setText(row.querySelector("p") as HTMLElement, noteOnWords(locale, mode));
  });
}

/** Focuses the button of the row at a place, or of the last row. A lone row has none, so then it is the search box. */
export function focusRow(place: number): void {
  const buttons = [...byId("results").querySelectorAll("button")];
  const target = (buttons.length > 1 && (buttons[place] ?? buttons.at(-1))) || byId("search");
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: "nearest" });
}
