import { createHash } from "node:crypto";

/** A seeded source of test inputs (Park and Miller's generator), the same on every machine. */
export function createRandom(seed) {
  let state = (createHash("sha256").update(seed).digest().readUInt32BE() % 2147483646) + 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (items) => items[below(items.length)];
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  return {
    below,
    pick,
    times,
    oneIn: (count) => below(count) === 0,
    /** Zeros, fives and nines come often, since they make ties and carries. */
    digits: (count) => times(count, () => pick("00015599912345678")).join(""),
    /** Each key of `choices`, one time in `count`, with one of its values. */
    options: (count, choices) =>
      Object.fromEntries(
        Object.entries(choices).flatMap(([name, values]) => (below(count) ? [] : [[name, pick(values)]])),
      ),
  };
}
