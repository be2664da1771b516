// The modules of numbers in words, which are fetched when they are first needed.

import type { FinderOptions } from "cldr-duration";

export interface SpelledModule {
  /** The end of its path, after `cldr-duration/spelled/`. */
  readonly language: string;
  readonly words: FinderOptions["spelled"];
}

const LOADERS = import.meta.glob<SpelledModule["words"]>("../../../spelled/*.js", { import: "default" });

const languageOf = (tag: string) => tag.split("-")[0] as string;

const loaderOf = (tag: string) => LOADERS[`../../../spelled/${languageOf(tag)}.js`];

export const hasSpelled = (tag: string): boolean => !!loaderOf(tag);

export const loadSpelled = async (tag: string): Promise<SpelledModule> => ({
  language: languageOf(tag),
  words: await loaderOf(tag)?.(),
});
