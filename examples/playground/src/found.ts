// Shows a text with its durations marked, and the fields of each.

import type { FoundDuration, Locale } from "cldr-duration";
import { literal } from "./code.js";
import { byId, element, setText } from "./dom.js";
import { isRange, wordsOf } from "./find-view.js";
import { nameOf } from "./locale-info.js";

/** With many more, the page would take seconds to draw. */
export const MOST_MARKED = 500;

const fieldsOf = (duration: FoundDuration): string =>
  isRange(duration) ? `${literal(duration.from)} to ${literal(duration.to)}` : literal(duration.from);

function headingOf(count: number, { tag }: Locale): string {
  return `${count || "No"} ${count === 1 ? "duration" : "durations"} found in ${nameOf(tag)}`;
}

export function showFound(text: string, found: readonly FoundDuration[], language: Locale): void {
  const marked = new DocumentFragment();
  const values = new DocumentFragment();
  let end = 0;
  for (const duration of found.slice(0, MOST_MARKED)) {
    const words = wordsOf(text, duration);
    marked.append(text.slice(end, duration.index), element("mark", {}, words));
    values.append(
      element("dt", { lang: language.tag }, element("bdi", {}, words)),
      element("dd", {}, element("code", {}, fieldsOf(duration))),
    );
    end = duration.index + duration.length;
  }
  marked.append(text.slice(end));
  setText(byId("found-count"), headingOf(found.length, language));
  Object.assign(byId("marked"), { lang: language.tag }).replaceChildren(marked);
  byId("found-values").replaceChildren(values);
}
