/** Enough for the call sites of an app, and a bound on the memory held. */
const CAPACITY = 32;

type Key = readonly unknown[];

/** What was made for the last few keys, newest first. Keys are equal if all their items are. */
export type Cache<Item> = { readonly key: Key; readonly item: Item }[];

export const areEqual = (a: Key, b: Key): boolean => {
  const length = a.length;
  let index = 0;
  while (index < length && a[index] === b[index]) index++;
  return index === length && length === b.length;
};

/** The item that is cached for a key, if any. */
export const findCached = <Item>(cache: Cache<Item>, key: Key): Item | undefined => {
  for (let index = 0, entry = cache[0]; entry; entry = cache[++index])
    if (areEqual(key, entry.key)) return entry.item;
  return undefined;
};

/** Caches an entry in place of the oldest, and returns it. */
export const cacheNewest = <Entry>(cache: Entry[], entry: Entry): Entry => {
  try {
    cache.unshift(entry);
    cache.splice(CAPACITY, 1);
  } catch {
    // The cache is frozen; see cache-at.ts.
  }
  return entry;
};
