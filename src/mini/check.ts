import { FIELDS, type Unit } from "../units/unit.js";

/** Throws for what only the full entry may take. Ignoring it would give other text. */
export function needsFullEntry(what: string, entry: string): never {
  throw new TypeError(`mini does not take this ${what}; if it is right, use cldr-duration/${entry}`);
}

export const isOneOf = (value: unknown, allowed: readonly unknown[]): boolean => allowed.indexOf(value) >= 0;

/** Whether a value is an array of field names, from the largest unit to the smallest that is allowed. */
export const areUnits = (names: unknown, largest: Unit, smallest: Unit): boolean =>
  Array.isArray(names) &&
  names.length > 0 &&
  names.every((name) => isOneOf(name, FIELDS.slice(largest, smallest + 1)));

export const checkOptions = <Options extends object>(
  options: Options,
  takes: (name: string, value: unknown) => boolean,
  entry: string,
): void => {
  for (const name in options) {
    if (options[name] !== undefined && !takes(name, options[name])) needsFullEntry(name, entry);
  }
};
