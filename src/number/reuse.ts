import { type Cache, cacheNewest, findCached } from "../cache/recent.js";

/** No factory or modifier of a `Precision` takes more than three arguments. */
type Method = (first?: unknown, second?: unknown, third?: unknown) => unknown;

/**
 * Makes each method of an object give the same result again for the same arguments. The one-call functions
 * know a `Precision` by its identity, and apps write `Precision.increment(5)` in the call.
 */
export const reuseResults = <Methods extends object>(methods: Methods): Methods => {
  const byName = methods as Record<string, Method>;
  Object.keys(byName).forEach((name) => {
    const make = byName[name] as Method;
    const made: Cache<unknown> = [];
    const reuse = (key: unknown[]): unknown =>
      findCached(made, key) || cacheNewest(made, { key, item: make(key[0], key[1], key[2]) }).item;
    // The method keeps its count of parameters, so that what `map` passes besides is no part of a key.
    if (make.length === 0) byName[name] = () => reuse([]);
    else if (make.length === 1) byName[name] = (a) => reuse([a]);
    else if (make.length === 2) byName[name] = (a, b) => reuse([a, b]);
    else byName[name] = (a, b, c) => reuse([a, b, c]);
  });
  return methods;
};
