import { type HumanizerOptions, Precision } from "cldr-duration";
import { byId, element } from "./dom.js";

export const STYLES = ["long", "short", "narrow", "digital"] as const;

export type Style = (typeof STYLES)[number];

/** An option's value, as the page shows it and as code writes it. */
interface Choice {
  readonly label: string;
  readonly value: unknown;
  readonly code: string;
}

interface Control {
  readonly name: keyof HumanizerOptions;
  readonly choices: readonly Choice[];
  /** Whether it has no meaning for fields, which are printed as given. */
  readonly balancing?: boolean;
}

const plain = (value: unknown, label = String(value)): Choice => ({
  label,
  value,
  code: JSON.stringify(value).replaceAll(",", ", "),
});
const each = (...values: unknown[]) => values.map((value) => plain(value));
const precision = (label: string, value: Precision): Choice => ({ label, value, code: `Precision.${label}` });

const CONTROLS: readonly Control[] = [
  {
    name: "units",
    balancing: true,
    choices: [
      plain(["years", "months", "days"], "years to days"),
      plain(["weeks", "days", "hours"], "weeks to hours"),
      plain(["hours", "minutes"], "hours, minutes"),
      plain(["minutes", "seconds", "milliseconds"], "minutes to ms"),
    ],
  },
  { name: "maxUnits", balancing: true, choices: each(1, 2, 3) },
  {
    name: "precision",
    choices: [
      precision("maxFraction(1)", Precision.maxFraction(1)),
      precision("fixedFraction(2)", Precision.fixedFraction(2)),
      precision("increment(15)", Precision.increment(15)),
    ],
  },
  {
    name: "roundingMode",
    choices: each(
      "halfEven",
      "halfExpand",
      "halfTrunc",
      "halfCeil",
      "halfFloor",
      "ceil",
      "floor",
      "expand",
      "trunc",
    ),
  },
  { name: "list", choices: each("unit", "and") },
  { name: "zeros", choices: each("omit", "show") },
  { name: "negative", choices: each("minus", "throw") },
  { name: "numberingSystem", choices: each("latn") },
  { name: "clock", choices: each("hm", "ms", "hms") },
  { name: "padClock", choices: each(true) },
];

/** The options that are set, as values and as the entries of an object literal. */
export interface ChosenOptions {
  readonly values: HumanizerOptions;
  readonly code: readonly string[];
}

export function showOptions(): void {
  for (const { name, choices } of CONTROLS) {
    const items = ["default", ...choices.map(({ label }) => label)].map((label) =>
      element("option", {}, label),
    );
    byId("options").append(
      element(
        "div",
        {},
        element("label", { htmlFor: name }, name),
        element("select", { id: name }, ...items),
      ),
    );
  }
}

/** Reads the controls, and disables those that do not apply. */
export function readOptions(balanced: boolean): ChosenOptions {
  const chosen = CONTROLS.flatMap(({ name, choices, balancing }) => {
    const select = byId<HTMLSelectElement>(name);
    select.disabled = !!balancing && !balanced;
    const choice = choices[select.selectedIndex - 1];
    return choice && !select.disabled ? [{ name, ...choice }] : [];
  });
  return {
    values: Object.fromEntries(chosen.map(({ name, value }) => [name, value])),
    code: chosen.map(({ name, code }) => `${name}: ${code}`),
  };
}
