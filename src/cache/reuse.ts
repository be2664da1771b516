import { isObject } from "../check/errors.js";
import { checkObject } from "../check/objects.js";
import { areEqual, type Cache, recall, remember } from "./cache.js";

/** The default of a one-call function's options. Most calls have none, and reading absent names is slow. */
export const NO_OPTIONS = {};

/** A plain copy of some options, with copies of their arrays and of the objects in those. */
const copyOf = <Options>(options: Options): Options => {
  const copy = {} as Options;
  for (const name in options) {
    const value = options[name];
    copy[name] = Array.isArray(value)
      ? (value.map((item) => (isObject(item) ? copyOf(item) : item)) as never)
      : value;
  }
  return copy;
};

/**
 * Makes the formatter for a one-call function, or reuses the one that is cached for the same options.
 * @param keyOf Reads every option by its name, since a proxy or a class may have options that no list of keys shows.
 */
export const reuse = <LocaleType, Options, State>(
  cache: Cache<State>,
  make: (locale: LocaleType, options: Options) => State,
  keyOf: (locale: LocaleType, options: Options) => unknown[],
  locale: LocaleType,
  options: Options,
): State => {
  if (options === NO_OPTIONS)
    return recall(cache, [locale]) || remember(cache, [locale], make(locale, options));
  const key = keyOf(locale, checkObject("options", options) as Options);
  const cached = recall(cache, key);
  if (cached) return cached;
  // A getter may answer differently the next time, so only a formatter that is made of a copy is cached.
  const copy = copyOf(options);
  return areEqual(key, keyOf(locale, copy))
    ? remember(cache, key, make(locale, copy))
    : make(locale, options);
};

/** Adds a list, such as the option `units`, to a key. Callers write a new array each time, so its items are compared. */
export const withList = (list: unknown, key: unknown[]): unknown[] => {
  if (list === undefined) return key;
  const isArray = Array.isArray(list);
  key.push(isArray, isArray ? list.length : list);
  for (let index = 0; isArray && index < list.length; index++) key.push(list[index]);
  return key;
};
