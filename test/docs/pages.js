import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/paths.js";

export const read = (path) => readFileSync(fromRoot(path), "utf8");

export const PAGES = [
  "README.md",
  ...readdirSync(fromRoot("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Each match of a pattern in the files, with its groups and the place where it starts. */
export const findIn = (paths, pattern) =>
  paths.flatMap((path) => {
    const text = read(path);
    return [...text.matchAll(pattern)].map((match) => ({
      ...match.groups,
      place: `${path}:${text.slice(0, match.index).split("\n").length}`,
    }));
  });

const EXAMPLE =
  /(?:(?:^```json\n(?<formats>[^`]*)```\n\n```sh\n)?^npx cldr-duration (?<written>.*) > .*\n```\n\n(?:.+\n\n)?)?^```(?:js|tsx?)\n(?<code>[\s\S]*?)^```/gm;

/** Each block of code in the pages. `written` is the command that made the script which it calls, if any, and `formats` the file that it read. */
export const EXAMPLES = findIn(PAGES, EXAMPLE);

/** Each Vue component in the pages. They need a compiler, so `test/browser/nuxt.test.js` checks them. */
export const VUE_EXAMPLES = findIn(PAGES, /^```vue\n(?<code>[\s\S]*?)^```/gm);

/** The locales that an example without imports may take for granted. */
export const LOCALE_IMPORTS = ["da", "de", "en", "es", "fi", "fr", "hi", "ja", "ru", "sr"]
  .map((tag) => `import { relative as ${tag} } from "cldr-duration/locale/${tag}";`)
  .join("");

/** A Markdown table's header and rows, as lists of cells. */
export const cellsOf = (table) =>
  table
    .trim()
    .split("\n")
    .filter((_, index) => index !== 1)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
