/** Both of a formatter's answers, in a form that compares as JSON. */
export function textAndParts(formatter, input) {
  const parts = formatter.formatToParts(input).map(({ type, value, unit }) => [type, value, unit].join("|"));
  return { text: formatter.format(input), parts };
}

/** What a call returns, or the name of its error. */
export function attempt(call) {
  try {
    return call();
  } catch (error) {
    return { throws: error.name };
  }
}
