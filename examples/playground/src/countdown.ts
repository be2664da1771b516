import { Humanizer, humanize, type Locale } from "cldr-duration";
import type { TypedAmount } from "./amount.js";
import { byId } from "./dom.js";
import { textAttributes } from "./locale-info.js";

let timer: number | undefined;

/** The size of any amount, read off a clock of minutes and seconds. */
function secondsIn(amount: TypedAmount, locale: Locale): number {
  const clock = new Humanizer(locale, {
    style: "digital",
    units: ["minutes", "seconds"],
    numberingSystem: "latn",
  });
  const [minutes, seconds] = clock.formatToParts(amount).filter(({ type }) => type === "integer");
  return Math.min(Number(minutes?.value) * 60 + Number(seconds?.value), Number.MAX_SAFE_INTEGER);
}

/** Counts an amount down to zero. */
export function startCountdown(amount: TypedAmount, locale: Locale): void {
  const total = secondsIn(amount, locale);
  const started = Date.now();
  const [clock, text] = ["countdown-clock", "countdown-text"].map((id) =>
    Object.assign(byId(id), textAttributes(locale)),
  ) as [HTMLElement, HTMLElement];

  function tick(): void {
    const elapsed = Date.now() - started;
    const seconds = Math.max(total - Math.floor(elapsed / 1000), 0);
    clock.textContent = humanize(seconds, locale, { inputUnit: "seconds", style: "digital" });
    text.textContent = humanize(seconds, locale, { inputUnit: "seconds", list: "and" });
    if (seconds) timer = setTimeout(tick, 1000 - (elapsed % 1000));
  }
  clearTimeout(timer);
  tick();
}
