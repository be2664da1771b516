// Measures every size, records it, and puts it in the manual's tables.

import { readFileSync, writeFileSync } from "node:fs";
import { fromRoot } from "../paths.js";
import { MEASURES, SIZES_PATH } from "./measures.js";

/** @type {Record<string, Record<string, number>>} */
const sizes = {};
for (const [method, measures] of Object.entries(MEASURES)) {
  sizes[method] = {};
  for (const [name, measure] of Object.entries(measures)) sizes[method][name] = await measure();
}
writeFileSync(fromRoot(SIZES_PATH), `${JSON.stringify(sizes, null, 2)}\n`);

/** @param {string} table Its first two columns are a name and its bytes. */
const withSizes = (table) =>
  table.replace(/^\| (.+?) \| [\d,]+ \|/gm, (cells, name) => {
    const bytes = sizes.esbuild?.[name.replaceAll("`", "")];
    return bytes ? `| ${name} | ${bytes.toLocaleString("en")} |` : cells;
  });

for (const page of ["README.md", "docs/performance.md"]) {
  const text = readFileSync(fromRoot(page), "utf8");
  writeFileSync(fromRoot(page), text.replace(/^\| With \| Bytes \|.*\n(?:\|.*\n)+/m, withSizes));
}
