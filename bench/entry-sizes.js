// What the light and the full entry add to an app, with one locale and with twenty, under two bundlers.

import { bundleApp, gzipSize } from "../scripts/bundle-size.js";
import { appOf, measureWithMetro, TWENTY } from "../scripts/metro-size.js";

/** @type {[name: string, entry: string][]} */
const FUNCTIONS = [
  ["humanize", "mini"],
  ["humanize", "humanize"],
  ["formatRelative", "mini"],
  ["formatRelative", "relative"],
];

/** Gzipped bytes. With one locale under esbuild, each is among the apps of apps.js. */
export async function measureEntrySizes() {
  const rows = [];
  for (const [name, entry] of FUNCTIONS) {
    const [one = "", twenty = ""] = [["ru"], TWENTY].map((tags) => appOf({ [name]: entry }, tags));
    const underMetro = [await measureWithMetro(one), await measureWithMetro(twenty)];
    rows.push({ name, entry, bytes: [gzipSize(bundleApp(twenty)), ...underMetro.map(({ bytes }) => bytes)] });
  }
  return rows;
}
