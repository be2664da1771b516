/** Orders tags from the most general. Names and imports so depend on the data alone. */
export function byGenerality(a: string, b: string): number {
  const depth = (tag: string) => (tag === "und" ? 0 : tag.split("-").length);
  return depth(a) - depth(b) || (a < b ? -1 : +(a > b));
}

/** Groups items by a key, in the order in which they come. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}
