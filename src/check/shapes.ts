// What both dates and amounts must know of other libraries' objects, so that neither is taken for the other.

import { isObject } from "./errors.js";
import { TWO_TO_THE_32, TWO_TO_THE_53 } from "./limits.js";

type Shape = Record<string, unknown>;

/** Whether an object has a method of this name. */
export const hasMethod = <Name extends string>(
  value: Shape,
  name: Name,
): value is Shape & Record<Name, () => unknown> => typeof value[name] === "function";

/**
 * What a message calls its own type. In order: @bufbuild/protobuf 2, Firestore's JSON, protobuf.js,
 * @bufbuild/protobuf 1, and any generated class.
 */
export const typeNameOf = (value: Shape): string => {
  const { $type } = value;
  const ownClass = (value.constructor || {}) as { typeName?: unknown; name?: unknown };
  const names = [
    value.$typeName,
    value.type,
    isObject($type) ? $type.name : $type,
    ownClass.typeName,
    ownClass.name,
  ];
  return names.filter((name) => typeof name === "string").join();
};

export const isTimestamp = (value: Shape): boolean => /\btimestamp\b/i.test(typeNameOf(value));

/** Whether an object is the date of a library. Temporal's need no test, since they have no field of a duration. */
export const isForeignDate = (value: Shape): boolean =>
  hasMethod(value, "toDate") || hasMethod(value, "toJSDate") || "_nanoseconds" in value || isTimestamp(value);

/** protobuf.js holds 64 bits in a `Long`, of which JSON leaves only the two signed halves. Any other value stays. */
export const fromLong = (value: unknown): unknown => {
  if (!isObject(value)) return value;
  const { low, high } = value;
  if (typeof low !== "number" || typeof high !== "number") return String(value);
  const whole = high * TWO_TO_THE_32 + (low < 0 ? low + TWO_TO_THE_32 : low);
  return Math.abs(whole) < TWO_TO_THE_53 ? whole : String(value);
};

/** An interval of pg has keys only for the fields that are not zero. */
export const isZeroInterval = (value: Shape): boolean =>
  hasMethod(value, "toPostgres") && !Object.keys(value).length;
