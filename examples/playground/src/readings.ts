import { type DurationFields, formatDuration, type Locale } from "cldr-duration";
import type { TypedAmount } from "./amount.js";
import { byId, element } from "./dom.js";
import { textAttributes } from "./locale-info.js";

let shownFor: string | undefined;

/** Offers an ambiguous text's readings as radio buttons. With fewer than two, there is nothing to choose. */
export function showReadings(readings: readonly TypedAmount[], chosen: string, language: Locale): void {
  const box = byId("readings");
  const key = language.tag + readings.map(({ code }) => code).join();
  if (readings.length < 2) box.replaceChildren();
  else if (key !== shownFor) {
    const choices = readings.map(({ value }, index) =>
      element(
        "label",
        textAttributes(language),
        element("input", { type: "radio", name: "reading", value: String(index) }),
        formatDuration(value as DurationFields, language, { negative: "minus", precision: 9 }),
      ),
    );
    box.replaceChildren(element("legend", {}, "That is ambiguous. Which did you mean?"), ...choices);
  }
  shownFor = key;
  for (const radio of box.querySelectorAll("input")) radio.checked = radio.value === chosen;
}
