/**
 * Stores an item in a cache if it can, and returns the item. Moddable XS freezes all that a module makes
 * as it loads, so a write to a cache may fail, and no caller counts on reading it back.
 */
export const cacheAt = <Store, Key extends keyof Store, Item extends Store[Key]>(
  store: Store,
  key: Key,
  item: Item,
): Item => {
  try {
    store[key] = item;
  } catch {
    // The cache is frozen, so the item will be made again.
  }
  return item;
};
