import { checkObject } from "../check/objects.js";
import { type ByLocale, cacheByLocale, findByLocale } from "./by-locale.js";
import { areEqual, cacheNewest } from "./recent.js";

/** The default of a one-call function's options. Most calls have none, and reading absent names is slow. */
export const NO_OPTIONS = {};

/** The formatters of a one-call function, and how it tells their options apart. */
export interface Formatters<LocaleType, Options, State> {
  readonly make: (locale: LocaleType, options: Options) => State;
  /** The options as they are now. A getter may answer differently the next time, and a list may change. */
  readonly copy: (options: Options) => Options;
  /** Compares every option. Each name is spelt out, since looking names up in a loop doubles the time of a call. */
  readonly areSame: (given: Options, copy: Options) => boolean;
  /** The last few of each locale, newest first. One that was made without options has none. */
  readonly cache: ByLocale<{ readonly options: Options | undefined; readonly state: State }[]>;
}

/** The formatter of a one-call function: the one that is cached for the same options, or else a new one. */
export const cachedFormatter = <LocaleType extends { readonly tag: string }, Options, State>(
  formatters: Formatters<LocaleType, Options, State>,
  locale: LocaleType,
  given: Options,
): State => {
  const recent = findByLocale(formatters.cache, locale);
  const areSame = formatters.areSame;
  const hasOptions = given !== NO_OPTIONS;
  // The call is spared where it cannot throw.
  if (typeof given !== "object" || !given) checkObject("options", given);
  for (let index = 0, entry = recent?.[0]; entry; entry = recent?.[++index]) {
    const options = entry.options;
    if (hasOptions ? options && areSame(given, options) : !options) return entry.state;
  }
  const copy = formatters.copy(given);
  const entry = { options: hasOptions ? copy : undefined, state: formatters.make(locale, copy) };
  return cacheNewest(recent || cacheByLocale(formatters.cache, locale, []), entry).state;
};

/**
 * Copies the options of some names, and any list among them. Each is read once and by its name, since a proxy
 * or a class may have options that no list of keys shows. No other property is read.
 */
export const copyNamed = <Options>(
  options: Options,
  names: readonly (keyof Options)[],
  copy = {} as Options,
): Options => {
  names.forEach((name) => {
    const given = options[name];
    const value = Array.isArray(given) ? given.slice() : given;
    // After a dozen assignments by a computed name, V8 would make the copy a hash table, which is slow to read.
    Object.defineProperty(copy, name, { value, enumerable: true, writable: true });
  });
  return copy;
};

/** Callers write a new array each time for an option such as `units`, so its items are compared. */
export const isSameList = (given: unknown, copy: readonly unknown[] | undefined): boolean =>
  copy ? Array.isArray(given) && areEqual(given, copy) : given === copy;
