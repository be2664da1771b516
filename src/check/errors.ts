/** A value as a message shows it. Converting an object can run the caller's code, and a bigint can take seconds. */
const describeValue = (value: unknown): string => {
  if (typeof value === "string") return `"${value.slice(0, 60)}"`;
  return isObject(value) || typeof value === "bigint" ? typeof value : String(value);
};

/**
 * Throws an error that names what was wrong, what would be right and what was given.
 * @param rightType Whether the value has the right type, which makes the error a `RangeError`.
 */
export function reject(name: string, expected: string, given: unknown, rightType?: boolean): never {
  throw new (rightType ? RangeError : TypeError)(`${name} must be ${expected}; got ${describeValue(given)}`);
}

/** Throws the `RangeError` for a bad value of the right type. */
export function rejectValue(name: string, expected: string, given: unknown): never {
  reject(name, expected, given, true);
}

/** Whether a value is anything but a primitive. On MicroQuickJS, `Object(1) === 1` would say so of a number. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" ? value !== null : typeof value === "function";
