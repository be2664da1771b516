import { type Cache, recall, remember } from "./cache.js";

/**
 * Makes a one-call function's formatter, or reuses one. Options are compared by value, since callers
 * write a new object each time or change the old one.
 * @param perCall An option that the formatter does not read.
 */
export const reuse = <Locale, Options, Formatter>(
  cache: Cache<Formatter>,
  Constructor: new (locale: Locale, options: Options) => Formatter,
  locale: Locale,
  options: Options,
  perCall?: keyof Options,
): Formatter => {
  // Anything but a literal may inherit options, which a key would miss.
  if (!options || Object.getPrototypeOf(options) !== Object.prototype)
    return new Constructor(locale, options);
  const names = Object.getOwnPropertyNames(options) as (keyof Options)[];
  let key: unknown[] = [locale];
  for (let index = 0, name = names[0]; name !== undefined; name = names[++index]) {
    if (name === perCall) continue;
    const value = options[name];
    // A list stands as its length and its items, gaps included.
    if (typeof value === "object" && Array.isArray(value)) key = key.concat(value.length, name, value);
    else key.push(name, value);
  }
  return recall(cache, key) || remember(cache, key, new Constructor(locale, options));
};
