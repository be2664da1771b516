// What CLDR's spell-out rules do not say of themselves: which to take, and which not to trust.

/** By language: why it has no module, though CLDR has rules for it. */
export const LEFT_OUT: Readonly<Record<string, string>> = {
  am: "CLDR writes twenty as “two ten”, and lacks the words for the tens that Amharic uses.",
  az: "CLDR misspells sixty, `altmış`, so that 65 would be read as 5.",
  cy: "CLDR lacks the counting by twenties that Welsh uses for time, in which `pum munud ar hugain` is 25 minutes.",
  ff: "CLDR misspells the word in every ten from thirty, `cappanɗe`, so that 35 would be read as 5.",
  ga: "Irish puts the unit inside the number: `cúig nóiméad déag` is 15 minutes, and would be read as 5.",
  lo: "CLDR has Thai words for a hundred and more.",
  sl: "CLDR has Croatian words, and puts the units after the tens where Slovenian puts them before.",
  ta: "CLDR lacks the forms that tens take before a unit, so that `இருபத்தி ஐந்து`, 25, would be read as 5.",
};

/** By language: the one whose rules it inherits. */
export const INHERITED: Readonly<Record<string, string>> = { nb: "no" };

/** The rule sets that count things. The others are for ordinals and years. */
export const COUNTING_SETS = /^%spellout-(numbering(?!-year)|cardinal|construct)/;

/** By language: the counting sets that durations are not written in. */
export const UNUSED_SETS: Readonly<Record<string, RegExp>> = {
  // These count people.
  bg: /personal/,
  // A duration seldom stands in these cases, and each would add a hundred bytes.
  fi: /plural|-essive|adessive|ablative|allative/,
  // These are for cheques. Bulgarian's “financial” sets are its ordinary formal words, and are taken.
  ja: /financial/,
  ko: /financial/,
  yue: /financial/,
  zh: /financial|days/,
};

/**
 * By language: the words that mark missing tens, where a unit right after the hundreds counts tens.
 * `一百零五` and `một trăm lẻ năm` are 105, but `一百五` and `một trăm năm` are 150.
 */
export const MISSING_TENS: Readonly<Record<string, readonly string[]>> = {
  vi: ["lẻ", "linh"],
  yue: ["零", "〇"],
  zh: ["零", "〇"],
};
