import { cacheAt } from "./cache-at.js";

/** Items by a short text. */
export interface Table<Item> {
  items: Record<string, Item | undefined>;
  count: number;
}

// Enough for what one locale prints, and a bound on the memory held.
const MAX_ITEMS = 200;
const MAX_KEY_LENGTH = 64;

export const createTable = <Item>(): Table<Item> => ({ items: Object.create(null), count: 0 });

/** Caches an item, and returns it. A full table starts again, so that odd texts do not hold it for good. */
export const cacheInTable = <Item>(table: Table<Item>, key: string, item: Item): Item => {
  if (key.length > MAX_KEY_LENGTH) return item;
  if (table.count >= MAX_ITEMS) cacheAt(table, "items", Object.create(null));
  cacheAt(table, "count", (table.count % MAX_ITEMS) + 1);
  return cacheAt(table.items, key, item);
};
