import { reject } from "../check/errors.js";
import { oneOf } from "../check/options.js";
import { type DurationField, unitNamed } from "./unit.js";
import { setOf, type UnitSet } from "./unit-set.js";

/** Reads the option `units`. */
export const readUnits = (names: unknown, allowed: readonly DurationField[], option = "units"): UnitSet => {
  const isArray = Array.isArray(names);
  const units = isArray && setOf(names.map((name) => unitNamed(oneOf(option, name, allowed))));
  return units || reject(option, "a non-empty array of field names", names, isArray);
};
