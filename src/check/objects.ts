import { isObject, reject } from "./errors.js";

/** Returns the value if it is an object. */
export const checkObject = (name: string, value: unknown): Record<string, unknown> =>
  isObject(value) ? value : reject(name, "an object", value);

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Whether a value is `undefined`, `null`, or a text of nothing but spaces. */
export const isBlank = (value: unknown): boolean =>
  typeof value === "string" ? !value.trim() : value === undefined || value === null;

/** Whether a value has this `Symbol.toStringTag` or built-in class, in any realm. */
export const isTagged = (value: unknown, tag: string): boolean =>
  ({}).toString.call(value) === `[object ${tag}]`;
