import type { RelativeLocale } from "cldr-duration";
import { element } from "./dom.js";
import { namesOf, textAttributes } from "./locale-info.js";
import type { Part, View } from "./view.js";

/** Puts each field in a span of its own, so that lines break between fields. */
function byField(parts: readonly Part[]): (HTMLElement | string)[] {
  const nodes: (HTMLElement | string)[] = [];
  parts.forEach(({ value, unit }, index) => {
    if (unit && unit === parts[index - 1]?.unit) (nodes.at(-1) as HTMLElement).append(value);
    else nodes.push(unit ? element("span", {}, value) : value);
  });
  return nodes;
}

/** One locale's row: its texts side by side. */
export function resultRow(locale: RelativeLocale, view: View, remove: () => void): HTMLElement {
  const { tag } = locale;
  const cells = view
    .cells(locale)
    .map(({ label, parts }) =>
      element(
        "div",
        { className: view.styles.length ? label : "" },
        element("dt", {}, label),
        element("dd", textAttributes(locale), ...byField(parts)),
      ),
    );
  return element(
    "li",
    {},
    element("h2", {}, element("b", {}, tag), element("span", {}, namesOf(tag)[0] ?? "")),
    element("dl", {}, ...cells),
    element("button", { type: "button", ariaLabel: `Remove ${tag}`, onclick: remove }, "×"),
  );
}
