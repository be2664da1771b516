import type { DurationField } from "../../src/units/unit.js";

/** Some words that act alike, and a sentence that shows it. */
export interface Words {
  readonly words: readonly [string, ...string[]];
  /**
   * It has the first of the words, exactly as that is written. Each duration that the finder gives stands in
   * brackets with its value: `Bake [1 hour and 5 min|1h5m], or [10-15 min|10m-15m].` The letters are
   * `y mo w d h m s ms us ns`. The tests run it with each of the words in the place of the last such first word.
   */
  readonly example: string;
  /** The example's locale, where it is not the language itself. */
  readonly tag?: string;
}

/** One group of words, or several where no one example suits them all. */
export type Groups = Words | readonly Words[];

export type ByField<Item> = { readonly [Field in DurationField]?: Item };
