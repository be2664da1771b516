import { expect, test } from "vitest";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import { run, runWithFiles } from "../cli/run.js";
import { cellsOf, EXAMPLES, findIn, LOCALE_IMPORTS, PAGES } from "./pages.js";
import { runExample } from "./run-example.js";

/** What an example without imports may take for granted. */
const IMPORTS = `
  import * as main from "cldr-duration";
  import * as intl from "cldr-duration/intl";
  import * as intlRelative from "cldr-duration/intl/relative";
  ${LOCALE_IMPORTS}
  Object.assign(globalThis, main, intl, intlRelative);`;

/** @param written The script that the example calls, if any. */
function preambleFor(code, written) {
  if (/^import /m.test(code)) return "";
  if (written)
    return `globalThis.exports = {}; const require = () => globalThis.exports; (0, eval)(${JSON.stringify(written)});`;
  if (/availableLocales|loadLocale/.test(code))
    return 'import { availableLocales, loadLocale } from "cldr-duration/locales";';
  return code.includes("install")
    ? IMPORTS
    : `${IMPORTS} installDurationFormat([en]); installRelativeTimeFormat([en]);`;
}

/** Returns how many results the example states. */
function check(code, written) {
  const results = runExample(`${preambleFor(code, written)}\n${code}`);
  expect(results.map(({ actual }) => actual)).toEqual(results.map(({ expected }) => expected));
  return results.length;
}

// An import of types alone has nothing to run.
const runnable = EXAMPLES.filter(({ code }) => !/^import type .*\n$/.test(code));

test.each(runnable)("the example at $place", async ({ code, written, formats = "" }) => {
  const script = written && (await runWithFiles(written, { "formats.json": formats })).stdout;
  expect(check(code, script)).toBeGreaterThan(0);
});

const isResult = (cell) => /^`".*"`$/.test(cell);
const TABLE = /(?:<!-- Each result is: (?<formula>.*) -->\n\n)?(?<table>(?:^\|.*\n)+)/gm;
const tables = findIn(PAGES, TABLE).filter(
  ({ formula, table }) => formula || cellsOf(table).flat().some(isResult),
);

// In a formula, $0 is the column's heading, and $1, $2 and so on are the row's cells.
test.each(tables)("the table at $place", ({ formula, table }) => {
  const [headings, ...rows] = cellsOf(table);
  const lines = rows.flatMap((row) =>
    row.flatMap((cell, column) => {
      if (!isResult(cell) || formula.includes(`$${column + 1}`)) return [];
      const values = [headings[column], ...row].map((text) => text.slice(1, -1) || "{}");
      return `(${formula.replace(/\$(\d)/g, (_, index) => values[index])}); // ${cell.slice(1, -1)}`;
    }),
  );
  expect(check(lines.join("\n"))).toBeGreaterThanOrEqual(rows.length);
});

const COMMAND =
  /^\$ (?:printf '(?<input>[^']*)' \| )?(?:cldr-duration|npm start --) (?<args>.*)\n(?<output>(?:[^$`].*\n)*)/gm;
const commands = findIn(PAGES, COMMAND);

test("every command that is shown at a prompt is run", () => {
  expect(commands.map(({ place }) => place)).toEqual(findIn(PAGES, /^\$ /gm).map(({ place }) => place));
});

test.each(commands)("the command at $place", ({ input = "", args, output }) => {
  const words = args.split(" ").map((word) => word.replaceAll("'", ""));
  const { stdout, stderr } = run(words, { input: input.replaceAll("\\n", "\n") });
  expect(stdout + stderr).toBe(output);
});

const sources = listFiles(fromRoot("src"), ".ts").map((path) => `src/${path}`);

/** A precision's example says what becomes of some values: "1 is 1.0, and 1.234 is 1.23". */
const spellOut = (_line, precision, claims) =>
  [...claims.matchAll(/([\d.]+) is ([\d.]+)/g)]
    .map(
      ([, value, text]) =>
        `new NumberFormatter(en, { precision: ${precision} }).format("${value}"); // "${text}"`,
    )
    .join("\n");

test.each(findIn(sources, /@example(?<comment>[\s\S]*?)\*\//g))(
  "the TSDoc example at $place",
  ({ comment }) => {
    const code = comment
      .replace(/^ *\*? ?/gm, "")
      .replace(/^(const \w+): [^=]+/gm, "$1 ")
      .replace(/^(Precision\..*); \/\/ (.*)/gm, spellOut);
    expect(check(code)).toBe(code.split("// ").length - 1);
  },
);
