import { type DurationFields, formatDuration, type Locale } from "cldr-duration";
import { readAmount, readingsOf, type TypedAmount } from "./amount.js";
import { byId, element } from "./dom.js";
import { textAttributes } from "./locale-info.js";

let shownFor: string | undefined;

/** Offers the readings of an ambiguous text as radio buttons, and keeps the choice while the text stays. */
export function showReadings(text: string, language: Locale): void {
  const key = `${language.tag} ${text}`;
  if (key === shownFor) return;
  shownFor = key;
  const choices = readingsOf(text, language).map(({ value }, index) =>
    element(
      "label",
      textAttributes(language),
      element("input", { type: "radio", name: "reading", value: String(index) }),
      formatDuration(value as DurationFields, language, { negative: "minus", precision: 9 }),
    ),
  );
  const legend = element("legend", {}, "That is ambiguous. Which did you mean?");
  byId("readings").replaceChildren(...(choices.length ? [legend, ...choices] : []));
}

/** The text's amount, or the reading chosen for it. It is undefined until one is chosen. */
export function chosenAmount(text: string, language: Locale): TypedAmount | undefined {
  const readings = readingsOf(text, language);
  if (!readings.length) return readAmount(text, language);
  return readings[Number(byId("readings").querySelector<HTMLInputElement>(":checked")?.value)];
}
