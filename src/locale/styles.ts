import { mapUnits, type Unit } from "../units/unit.js";
import type { ListPattern, LocaleData, TextStyle, UnitForms, UnitStyle, UnitTable } from "./locale.js";

/** A unit's patterns in one style. Compact and digital ones are the narrow ones, unless the locale has its own. */
export const unitFormsOf = (data: Pick<LocaleData, "units">, style: UnitStyle, unit: Unit): UnitForms =>
  data.units[style]?.[unit] || data.units.narrow[unit];

/** The patterns of every unit in one style. */
export const unitTableOf = (data: Pick<LocaleData, "units">, style: UnitStyle): UnitTable =>
  mapUnits((unit) => unitFormsOf(data, style, unit));

/** A locale's list in one style. Compact fields are joined by a space, or by nothing where narrow ones are. */
export const listOf = (data: LocaleData, type: "unit" | "and", style: TextStyle): ListPattern => {
  const lists = data.lists[type];
  return lists[style] || (type === "unit" && lists.narrow[0] ? [" ", " ", " ", " "] : lists.narrow);
};

/**
 * The compact style's list, for another style. Where that joins by nothing, the style keeps its own: Japanese has
 * a space within each long field, and "1 時間30 分" would tie the 30 to the hours.
 */
export const spaceListOf = (data: LocaleData, style: TextStyle): ListPattern =>
  listOf(data, "unit", data.lists.unit.narrow[0] ? "compact" : style);

/** What stands between the fields of a clock. */
export const clockSeparatorOf = (data: LocaleData): string => data.clockSeparator || ":";
