// Also runs on the embedded engines, so it imports nothing and keeps to ES5's built-ins.

/** Makes a precision from a chain of calls, such as [["integer"], ["withMaxDigits", 2]]. */
export function toPrecision(Precision, chain) {
  return chain.reduce((target, call) => target[call[0]].apply(target, call.slice(1)), Precision);
}

/** The formatter that a case describes: `api` names its class in `library`, or is "Intl". */
export function formatterFor(library, locale, { api, options }) {
  if (api === "Intl") return new (library.createDurationFormat([locale]))(locale.tag, options);
  const resolved = {};
  for (const name in options) {
    resolved[name] =
      name === "precision" && options[name].length
        ? toPrecision(library.Precision, options[name])
        : options[name];
  }
  return new library[api](locale, resolved);
}

/** A case's text and parts, or the name of its error. */
export function runCase(library, locale, testCase) {
  try {
    const formatter = formatterFor(library, locale, testCase);
    return { text: formatter.format(testCase.input), parts: formatter.formatToParts(testCase.input) };
  } catch (error) {
    return { throws: error.name };
  }
}
