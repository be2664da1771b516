/**
 * A double's shortest text, as `String` should give it. MuJS writes one double in a thousand with
 * needless digits, as 94.17529999999999 for 94.1753.
 */
export const shortestText = (double: number): string => {
  const text = String(double);
  const rounded = text.length > 15 ? double.toPrecision(15) : text;
  return rounded.length < text.length && +rounded === double ? rounded : text;
};

/** The integer in a text such as "-5". MuJS's unary plus does not read a sign. */
export const readSignedInteger = (text: string): number => parseInt(text, 10);
