import { reject } from "./errors.js";

/** Returns the value if it is one of those allowed, which all have one type. */
export const oneOf = <Value>(name: string, value: unknown, allowed: readonly Value[]): Value =>
  allowed.indexOf(value as Value) < 0
    ? reject(name, `one of ${allowed.join(", ")}`, value, typeof value === typeof allowed[0])
    : (value as Value);

/** Reads an option that has a fixed set of values, or `undefined` where it is not set. */
export const readOption = <Options, Value>(
  options: Options,
  name: keyof Options & string,
  allowed: readonly Value[],
): Value | undefined => {
  const value = options[name];
  return value === undefined ? undefined : oneOf(name, value, allowed);
};
