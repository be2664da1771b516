import { execFileSync } from "node:child_process";
import { parseSync } from "rolldown/utils";
import { bundleApp } from "../../scripts/bundle-size.js";
import { install } from "../../scripts/install.js";

/** A comment that starts like a value states a result; any other is prose. */
const RESULT = /^\s*(['"[{]|-?[\d.]+$|(true|false|undefined)$|throws \w+$)/;

/** Turns each statement that a result follows, on its line or the next, into a call of `check`. */
function withChecks(code) {
  const { program, comments } = parseSync("example.tsx", code);
  return comments
    .filter(({ value }) => RESULT.test(value))
    .reduceRight((text, { start, end, value }) => {
      const statement = program.body.findLast((node) => node.end <= start);
      if (statement?.type !== "ExpressionStatement" || code.slice(statement.end, start).trim()) {
        throw new Error(`The result${value} follows no expression of the top level`);
      }
      const actual = code.slice(statement.expression.start, statement.expression.end);
      const expected = value.trim().startsWith("throws") ? JSON.stringify(value.trim()) : value;
      return `${text.slice(0, statement.start)}await check(async () => (${actual}), ${expected});${text.slice(end)}`;
    }, code);
}

const CHECK = `
const checked = [];
async function check(run, expected) {
  checked.push({ actual: await run().catch((error) => "throws " + error.name), expected });
}`;

/** React's renderer would keep the process alive. */
const REPORT = "process.stdout.write(JSON.stringify(checked), () => process.exit());";

/** Runs an example as an app would, and returns each result beside the one that its comment states. */
export function runExample(code) {
  const peers = /from "(?!cldr-duration)/.test(code);
  const program = bundleApp(`${CHECK}\n${withChecks(code)}\n${REPORT}`, {
    format: "esm",
    jsx: "automatic",
    minify: false,
    nodePaths: peers ? [install("tools/peers")] : [],
  });
  // Other libraries need Intl, and so does the recipe for a zone; this library must not.
  const input = (peers || code.includes("Intl.DateTimeFormat") ? "" : "delete globalThis.Intl;\n") + program;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" }));
}
