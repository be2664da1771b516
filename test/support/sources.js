import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";

/** Each folder of src/ may import only itself and those before it. */
export const LAYERS = [
  "check",
  "objects",
  "search",
  "cache",
  "units",
  "decimal",
  "fields",
  "locale",
  "match",
  "print",
  "number",
  "duration",
  "amount",
  "iso",
  "humanize",
  "range",
  "parse",
  "find",
  "spelled",
  "calendar",
  "between",
  "relative",
  "mini",
  "customize",
  "intl",
  "index.ts",
  "load",
  "embed",
  "cli",
];

export const SOURCES = listFiles(fromRoot("src"), ".ts").map((path) => `src/${path}`);

export const layerOf = (path) => LAYERS.indexOf(path.split("/")[1]);

/** The files that run on any engine. */
export const RUNTIME = SOURCES.filter((path) => layerOf(path) < LAYERS.indexOf("load"));
