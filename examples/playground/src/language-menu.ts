// The menus of languages.

import { availableLocales } from "cldr-duration/locales";
import { element, setValue } from "./dom.js";
import { shortNameOf } from "./locale-info.js";

/** A language, with its script or without. A locale of a region gets into a menu by having a row. */
const LANGUAGE = /^[a-z]+(-[A-Z][a-z]{3})?$/;

export const ALL_LANGUAGES = availableLocales
  .filter((tag) => LANGUAGE.test(tag) && tag !== "und")
  .sort((a, b) => shortNameOf(a).localeCompare(shortNameOf(b), "en"));

const optionsOf = (tags: readonly string[]) =>
  tags.map((tag) => element("option", { value: tag }, shortNameOf(tag)));

/** Offers the rows' locales and the chosen one, and below them some more languages. */
export function showLanguages(
  list: HTMLSelectElement,
  rows: readonly string[],
  chosen: string,
  more: readonly string[] = [],
): void {
  const first = rows.includes(chosen) || more.includes(chosen) ? rows : [...rows, chosen];
  const others = more.filter((tag) => !first.includes(tag));
  if ([...first, ...others].join() !== [...list.options].map(({ value }) => value).join()) {
    list.replaceChildren(...optionsOf(first));
    if (others.length) list.append(element("optgroup", { label: "Other languages" }, ...optionsOf(others)));
  }
  setValue(list, chosen);
}
