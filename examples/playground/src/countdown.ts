import { durationTotal, type HumanizerOptions, humanize, type Locale } from "cldr-duration";
import type { TypedAmount } from "./amount.js";
import { byId } from "./dom.js";
import { textAttributes } from "./locale-info.js";

let timer: number | undefined;
let shownFor: string | undefined;

function millisecondsIn({ value }: TypedAmount): number {
  try {
    return durationTotal(value);
  } catch {
    // The table can print more than a number holds.
    return Infinity;
  }
}

/**
 * Shows the table's text, and has the button count its amount down to zero with the same options.
 * @param key While this stays the same, a running countdown goes on.
 */
export function showCountdown(
  key: string,
  text: string,
  amount: TypedAmount,
  locale: Locale,
  options: HumanizerOptions,
): void {
  if (key === shownFor) return;
  shownFor = key;
  const display = Object.assign(byId("countdown"), textAttributes(locale));
  const button = byId<HTMLButtonElement>("start");
  const total = millisecondsIn(amount);

  function tick(started: number): void {
    const elapsed = Date.now() - started;
    const left = Math.max(Math.abs(total) - (elapsed - (elapsed % 1000)), 0);
    display.textContent = elapsed < 1000 && left ? text : humanize(Math.sign(total) * left, locale, options);
    if (left) timer = setTimeout(tick, 1000 - (elapsed % 1000), started);
  }

  clearTimeout(timer);
  display.textContent = text;
  button.textContent = "Start";
  button.disabled = Math.abs(total) > Number.MAX_SAFE_INTEGER;
  button.onclick = () => {
    clearTimeout(timer);
    button.textContent = "Restart";
    tick(Date.now());
  };
}
