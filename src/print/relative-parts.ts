import type { NumberPart, Writer } from "./parts.js";

/**
 * One piece of a relative time, as `Intl.RelativeTimeFormat` gives it. Only a number's have a `unit`.
 * @example
 * const part: RelativePart = { type: "integer", value: "2", unit: "hour" };
 */
export type RelativePart<UnitName = string> =
  | { type: "literal"; value: string }
  | { type: Exclude<NumberPart["type"], "literal">; value: string; unit: UnitName };

/** A writer that appends parts. All of a pattern's own text is literal. */
export const writeRelativeParts =
  (parts: RelativePart[], unit = ""): Writer =>
  (type, value) => {
    const last = parts[parts.length - 1];
    if (type !== "unit" && type !== "literal") parts.push({ type, value, unit });
    else if (last?.type === "literal") last.value += value;
    else if (value) parts.push({ type: "literal", value });
    return value;
  };
