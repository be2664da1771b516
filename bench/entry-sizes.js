// What the light and the full entry add to an app, with one locale and with twenty, under two bundlers.

import { bundleApp, gzipSize } from "../scripts/bundle-size.js";
import { bundleWithMetro } from "../scripts/metro.js";

const TWENTY = "ru en de es fr it pt nl pl tr uk sv ar he hi id ja ko vi zh".split(" ");

/** @type {[name: string, entry: string][]} */
const FUNCTIONS = [
  ["humanize", "mini"],
  ["humanize", "humanize"],
  ["formatRelative", "mini"],
  ["formatRelative", "relative"],
];

/**
 * @param {string} name
 * @param {string} entry
 * @param {string[]} tags
 */
function appOf(name, entry, tags) {
  const binding = (/** @type {string} */ tag) => (name === "humanize" ? tag : `{ relative as ${tag} }`);
  return `import { ${name} } from "cldr-duration/${entry}";
    ${tags.map((tag) => `import ${binding(tag)} from "cldr-duration/locale/${tag}";`).join("")}
    ${tags.map((tag) => `print(${name}(3720000, ${tag}));`).join("")}`;
}

/** Gzipped bytes. Metro's are those above an empty app, which has its module system. */
export async function measureEntrySizes() {
  const underMetro = async (/** @type {string} */ app) => gzipSize((await bundleWithMetro(app)).code);
  const empty = await underMetro("print(1);");
  const rows = [];
  for (const [name, entry] of FUNCTIONS) {
    const apps = [TWENTY.slice(0, 1), TWENTY].map((tags) => appOf(name, entry, tags));
    const bytes = apps.map((app) => gzipSize(bundleApp(app)));
    for (const app of apps) bytes.push((await underMetro(app)) - empty);
    rows.push({ name, entry, bytes });
  }
  return rows;
}
