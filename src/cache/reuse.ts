import { type Cache, recall, remember } from "./cache.js";

/**
 * Makes the formatter for a one-call function, or reuses it. Options are compared by value, since callers
 * write a new object each time or change the old one.
 * @param perCall An option that the formatter does not depend on.
 */
export const reuse = <Locale, Options, Settings>(
  cache: Cache<Settings>,
  read: (locale: Locale, options: Options) => Settings,
  locale: Locale,
  options: Options,
  perCall?: keyof Options,
): Settings => {
  // Anything but a literal may inherit options, which a key would miss.
  if (!options || Object.getPrototypeOf(options) !== Object.prototype) return read(locale, options);
  const names = Object.getOwnPropertyNames(options) as (keyof Options)[];
  let key: unknown[] = [locale];
  for (let index = 0, name = names[0]; name !== undefined; name = names[++index]) {
    if (name === perCall) continue;
    const value = options[name];
    // An array goes into the key as its length and its items, holes included.
    if (typeof value === "object" && Array.isArray(value)) key = key.concat(value.length, name, value);
    else key.push(name, value);
  }
  return recall(cache, key) || remember(cache, key, read(locale, options));
};
