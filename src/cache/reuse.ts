import { ownNamesOf } from "../check/objects.js";
import { type Cache, recall, remember } from "./cache.js";

/**
 * Adds an object's options to a key, and returns the key. They are compared by value, since callers
 * write a new object each time or change the old one. Anything but a literal may inherit options,
 * which a key would miss, so it has no key.
 * @param isLeftOut Says of an option that the formatter does not depend on its value.
 */
export const addToKey = (
  key: unknown[],
  options: unknown,
  isLeftOut?: (name: string, value: unknown) => boolean,
): unknown[] | undefined => {
  if (!options || Object.getPrototypeOf(options) !== Object.prototype) return undefined;
  const names = ownNamesOf(options);
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    const value = (options as Record<string, unknown>)[name];
    if (isLeftOut?.(name, value)) key.push(name, typeof value);
    else if (typeof value === "object" && Array.isArray(value)) {
      key.push(value.length, name);
      for (let item = 0; item < value.length; item++) key.push(value[item]);
    } else key.push(name, value);
  }
  return key;
};

/** Makes the formatter for a one-call function, or reuses the one that is cached for the same key. */
export const reuse = <LocaleType, OptionsType, State>(
  cache: Cache<State>,
  make: (locale: LocaleType, options: OptionsType) => State,
  locale: LocaleType,
  options: OptionsType,
  key: unknown[] | undefined,
): State => {
  if (!key) return make(locale, options);
  return recall(cache, key) || remember(cache, key, make(locale, options));
};
