import { mapUnits } from "../units/unit.js";
import type { ListPattern, LocaleData, TextStyle, UnitTable } from "./locale.js";

/** A locale's unit patterns in one style. */
export const unitTableOf = ({ units }: Pick<LocaleData, "units">, style: TextStyle): UnitTable =>
  style === "compact" ? mapUnits((unit) => units.compact?.[unit] || units.narrow[unit]) : units[style];

/** A locale's list in one style. Compact fields are joined by a space, or by nothing where narrow ones are. */
export const listOf = ({ lists }: LocaleData, type: "unit" | "and", style: TextStyle): ListPattern => {
  const list = lists[type][style];
  const { narrow } = lists[type];
  return list || (type === "unit" && narrow[0] ? [" ", " ", " ", " "] : narrow);
};
