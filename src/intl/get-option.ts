import { checkObject } from "../check/objects.js";
import { oneOf } from "../check/options.js";

/** The options of an ECMA-402 constructor. Each is read once, in the standard's order. */
export type Options = Record<string, unknown>;

/** Reads an option as a string; unlike `String()`, the template refuses a symbol. */
export const getString = (options: Options, name: string): string | undefined => {
  const value = options[name];
  return value === undefined ? undefined : `${value}`;
};

/** https://tc39.es/ecma402/#sec-getoption */
export const getOption = <Value extends string>(
  options: Options,
  name: string,
  allowed: readonly Value[],
): Value | undefined => {
  const value = getString(options, name);
  return value === undefined ? undefined : oneOf(name, value, allowed);
};

/** https://tc39.es/ecma402/#sec-coerceoptionstoobject, for options that are not `undefined`. */
export const coerceOptions = (options: unknown): Options =>
  checkObject("options", options === null ? null : Object(options));
