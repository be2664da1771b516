import type { Spelled, SpelledData } from "../parse/spelled.js";
import { createDoubts } from "./doubts.js";
import type { IdiomLists } from "./idiom-lists.js";
import { createMatcher } from "./matches.js";
import type { NumberWords } from "./whole-numbers.js";

/** The default export of a language's module. Nothing is built until a parser takes it. */
export const createSpelled = (numbers: NumberWords, idioms: IdiomLists): Spelled => {
  const data: SpelledData = {
    listsFor: (isProse) => ({ singulars: idioms.singulars || [], roles: (isProse && idioms.roles) || {} }),
    createReader(tools) {
      const { matchAt, startsNumber } = createMatcher(numbers, idioms, tools);
      return { matchAt, startsNumber, isDoubtful: createDoubts(idioms, startsNumber) };
    },
  };
  return { numbers: data };
};
