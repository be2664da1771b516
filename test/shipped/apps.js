import { EXAMPLES } from "../docs/pages.js";
import { CALLS, IMPORTS } from "./calls.js";
import { EXPORTS } from "./exports.js";

/** Makes the calls in turn, and prints a line of JSON for each. This is written out as source too. */
const printResults = (calls) =>
  calls.reduce(
    (before, call) =>
      before
        .then(call)
        .then(
          (value) => ({ value }),
          (error) => ({ error: `${error}`, details: error }),
        )
        .then((result) => console.log(JSON.stringify(result))),
    Promise.resolve(),
  );

/** The names in a call's second parameter, such as `en` and `de` in `(format, { en, de }) => ...`. */
const namesIn = (call) => /^\(\w+,\s*\{([^}]*)\}/.exec(call)?.[1].match(/\w+/g) ?? [];

function appOf({ from, name, key }) {
  const calls = CALLS[key];
  const imports = [...new Set(calls.flatMap(namesIn))].map((used) => IMPORTS[used]);
  return {
    title: `${name} of ${from}`,
    refusals: calls.map((call) => call.isRefused === true),
    source: `import { ${name} } from "${from}";
${imports.join("\n")}
delete globalThis.Intl;
(${printResults})([
${calls.map((call) => `() => (${call})(${name}, { ${namesIn(call)} }),`).join("\n")}
]);`,
  };
}

const STATED_RESULT = /^(.+); \/\/ (.+)$/gm;
const { code } = EXAMPLES.find(({ place }) => place.startsWith("README.md:"));

/** The README's first example, which prints each result that a comment states. */
export const README_APP = {
  title: "the README",
  source: code.replace(STATED_RESULT, "console.log(JSON.stringify({ value: $1 }));"),
  stated: [...code.matchAll(STATED_RESULT)].map((match) => match[2]),
};

export const EXPORT_APPS = EXPORTS.map(appOf);
