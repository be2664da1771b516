import { checkObject } from "../check/objects.js";
import { areEqual, cacheNewest } from "./recent.js";

/** The default of a one-call function's options. Most calls have none, and reading absent names is slow. */
export const NO_OPTIONS = {};

/** Options as they were at one call. */
export interface Snapshot<Options> {
  readonly options: Options;
  /** Compares every option in place. Each name is spelt out, since interpreters are slow to look one up. */
  readonly matches: (given: Options) => boolean;
}

/** The formatters of a one-call function, and how it tells their options apart. */
export interface Formatters<LocaleType, Options, State> {
  readonly make: (locale: LocaleType, options: Options) => State;
  /** Reads every option once, by its name, since a proxy or a class may have options that no list of keys shows. */
  readonly snapshot: (options: Options) => Snapshot<Options>;
  /** The last few, newest first. */
  readonly recent: {
    readonly locale: LocaleType;
    readonly matches: Snapshot<Options>["matches"] | undefined;
    readonly state: State;
  }[];
}

/** The formatter of a one-call function: the one that is cached for the same options, or else a new one. */
export const cachedFormatter = <LocaleType, Options, State>(
  formatters: Formatters<LocaleType, Options, State>,
  locale: LocaleType,
  given: Options,
): State => {
  const recent = formatters.recent;
  const hasOptions = given !== NO_OPTIONS;
  // The call is spared where it cannot throw.
  if (typeof given !== "object" || !given) checkObject("options", given);
  for (let index = 0, entry = recent[0]; entry; entry = recent[++index])
    if (entry.locale === locale && (hasOptions ? entry.matches?.(given) : !entry.matches)) return entry.state;
  // A getter may answer differently the next time, so the formatter is made of the options that are compared.
  const { options, matches } = formatters.snapshot(given);
  const state = formatters.make(locale, options);
  return cacheNewest(recent, { locale, matches: hasOptions ? matches : undefined, state }).state;
};

/** A caller may change a list such as `units` after the call, so a snapshot has a copy. */
export const copyList = <List>(list: List): List => (Array.isArray(list) ? (list.slice() as List) : list);

/** Callers write a new array each time for an option such as `units`, so its items are compared. */
export const isSameList = (given: unknown, copy: readonly unknown[] | undefined): boolean =>
  copy ? Array.isArray(given) && areEqual(given, copy) : given === copy;
