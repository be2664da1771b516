/**
 * Throws an error that names what was wrong, what would be right and what was given.
 * @param rightType Whether the value has the right type, which makes the error a `RangeError`.
 */
export function reject(name: string, expected: string, given: unknown, rightType?: boolean): never {
  // Converting an object can throw or run the caller's code, and a bigint can take seconds.
  const type = typeof given;
  const shown =
    typeof given === "string"
      ? `"${given.slice(0, 60)}"`
      : isObject(given) || type === "bigint"
        ? type
        : String(given);
  throw new (rightType ? RangeError : TypeError)(`${name} must be ${expected}; got ${shown}`);
}

/** Throws the `RangeError` for a bad value of the right type. */
export function rejectValue(name: string, expected: string, given: unknown): never {
  reject(name, expected, given, true);
}

/** Whether a value is anything but a primitive. */
export const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;
