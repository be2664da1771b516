/** Enough for an app's few call sites, and a bound on the memory held. */
const CAPACITY = 8;

/** What was made for the last few keys, newest first. Keys are equal if all their items are. */
export type Cache<Value> = { readonly key: readonly unknown[]; readonly value: Value }[];

/** The value that is kept for a key, if any. */
export const recall = <Value>(cache: Cache<Value>, key: readonly unknown[]): Value | undefined => {
  const { length } = key;
  for (let index = 0, entry = cache[0]; entry; entry = cache[++index]) {
    const kept = entry.key;
    let equal = 0;
    while (equal < length && key[equal] === kept[equal]) equal++;
    if (equal === length && equal === kept.length) return entry.value;
  }
  return undefined;
};

/** Keeps a value in place of the oldest, and returns it. */
export const remember = <Value>(cache: Cache<Value>, key: readonly unknown[], value: Value): Value => {
  if (cache.unshift({ key, value }) > CAPACITY) cache.pop();
  return value;
};
