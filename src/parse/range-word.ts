// A language's word for "to" or "or" can look like one of its units: French "10 à 15 minutes" is not ten years
// and fifteen minutes. Such a word between two numbers is read as a dash, which no duration has.

/** Here `a` or `o` is such a word. Elsewhere, as in Romanian, it may be only a unit. */
const WITH_A_OR_O = /^(ast|es|fr|gl|ht|n[bno]|s[cv]|vec)\b/;

/** With those of Arabic and Hindi, and the fractions. */
const DIGIT = "[\\d\u0660-\u0669\u0966-\u096f\xbc-\xbe]";

/**
 * Finds the first such word, with what stands before it as its first group. It is matched before accents are dropped,
 * since Greek's ή is "or" and its η is days. Hindi's word is also what the library prints for seconds, before a smaller unit.
 */
export const rangeWordOf = (tag: string): RegExp =>
  new RegExp(
    `(${DIGIT}(?:\\s+|(?=à)))(à|(ή|أو|से(?! \\S+ (\\S+॰से|μs|\\S+ से$))${WITH_A_OR_O.test(tag) ? "|[ao]" : ""})(?=\\s))(?=\\s*${DIGIT})`,
    "i",
  );
