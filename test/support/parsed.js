// Also runs on the embedded engines, so it imports nothing and keeps to ES5's built-ins.

/** The fields of a parse that are not zero, or the reason of its RangeError. Any other error is thrown. */
export function outcomeOf(parse) {
  try {
    return JSON.parse(JSON.stringify(parse(), (_name, value) => value || undefined));
  } catch (error) {
    if (error.name === "RangeError" && error.reason) return error.reason;
    throw error;
  }
}
