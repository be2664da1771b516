import { isGiven } from "../check/objects.js";
import { fromLong, isTimestamp, typeNameOf } from "../check/shapes.js";
import { FIELDS } from "../units/unit.js";

export const EPOCH_UNITS = ["seconds", "milliseconds", "microseconds", "nanoseconds"] as const;

/**
 * What a numeric date counts since 1970.
 * @example
 * const unit: EpochUnit = "seconds";
 */
export type EpochUnit = (typeof EPOCH_UNITS)[number];

/** The milliseconds of a count since 1970, without any fraction of one; NaN for a text that is no plain number. */
export const fromEpochCount = (count: number | bigint | string, unit: EpochUnit): number => {
  const droppedDigits = 3 * EPOCH_UNITS.indexOf(unit);
  const size = Number(count);
  // Such a number has an exponent in its text, and such a bigint could take seconds to write.
  if (typeof count !== "string" && !(Math.abs(size) >= 1e-6 && Math.abs(size) < 1e21)) {
    const milliseconds = (size * 1000) / 10 ** droppedDigits;
    return milliseconds - (milliseconds % 1);
  }
  // The point is moved in the text, since a double cannot hold 19 digits of nanoseconds.
  const match = /^(-?)(\d+)(?:\.(\d+))?$/.exec(String(count));
  if (!match) return NaN;
  const thousandths = match[2] + `${match[3] || ""}000`.slice(0, 3);
  const milliseconds = +thousandths.slice(0, Math.max(thousandths.length - droppedDigits, 0));
  return match[1] ? -milliseconds : milliseconds;
};

/** The milliseconds of a timestamp of Firestore or protobuf, NaN for a malformed one, and `undefined` for anything else. */
export const fromTimestamp = (value: Record<string, unknown>): number | undefined => {
  const seconds = fromLong(value.seconds ?? value._seconds);
  // Some protobuf libraries leave a zero out. Then only the type's name, or the key, tells it from { seconds: 90 }.
  const nanos =
    value.nanoseconds ??
    value._nanoseconds ??
    value.nanos ??
    (isTimestamp(value) || "nanos" in value ? 0 : undefined);
  const isDuration =
    /duration/i.test(typeNameOf(value)) ||
    FIELDS.some((name) => name !== "seconds" && name !== "nanoseconds" && isGiven(value[name]));
  const isCount = typeof seconds === "number" || typeof seconds === "bigint" || typeof seconds === "string";
  if (isDuration || !isCount || typeof nanos !== "number") return undefined;
  return nanos >= 0 && nanos < 1e9 ? fromEpochCount(seconds, "seconds") + Math.floor(nanos / 1e6) : NaN;
};
