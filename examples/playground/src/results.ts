import type { DurationPart, HumanizerOptions, Locale } from "cldr-duration";
import { type TypedAmount, toParts } from "./amount.js";
import { element } from "./dom.js";
import { nameOf, textAttributes } from "./locale-info.js";
import { STYLES } from "./options.js";

/** Puts each field in a span of its own, so that lines break between fields. */
function byField(parts: readonly DurationPart[]): (HTMLElement | string)[] {
  const nodes: (HTMLElement | string)[] = [];
  parts.forEach(({ value, unit }, index) => {
    if (unit && unit === parts[index - 1]?.unit) (nodes.at(-1) as HTMLElement).append(value);
    else nodes.push(unit ? element("span", {}, value) : value);
  });
  return nodes;
}

/** One locale's row: the four styles side by side. */
export function resultRow(
  locale: Locale,
  amount: TypedAmount,
  options: HumanizerOptions,
  remove: () => void,
): HTMLElement {
  const { tag } = locale;
  const cells = STYLES.map((style) =>
    element(
      "div",
      { className: style },
      element("dt", {}, style),
      element("dd", textAttributes(locale), ...byField(toParts(amount, locale, { ...options, style }))),
    ),
  );
  return element(
    "li",
    {},
    element("h2", {}, element("b", {}, tag), element("span", {}, nameOf(tag))),
    element("dl", {}, ...cells),
    element("button", { type: "button", ariaLabel: `Remove ${tag}`, onclick: remove }, "×"),
  );
}
