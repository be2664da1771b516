import { readFileSync } from "node:fs";
import { fromRoot } from "../paths.js";

/**
 * By name: what it offers, such as an entry's exports or the types that an option takes.
 * @typedef {Record<string, string[]>} Listing
 */

export const listingPath = (/** @type {string} */ name) => `api/${name}.json`;

/**
 * @param {string} name
 * @returns {Listing}
 */
export function readListing(name) {
  return JSON.parse(readFileSync(fromRoot(listingPath(name)), "utf8"));
}

/** Sorted, with a line for each name, so that a diff shows what changed. */
export function printListing(/** @type {Listing} */ listing) {
  const lines = Object.keys(listing)
    .sort()
    .map((name) => `  ${JSON.stringify(name)}: ${JSON.stringify([...new Set(listing[name])].sort())}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** What the first listing has and the second lacks. */
export function findLosses(/** @type {Listing} */ before, /** @type {Listing} */ after) {
  return Object.entries(before).flatMap(([name, items]) => {
    const kept = after[name];
    return kept ? items.filter((item) => !kept.includes(item)).map((item) => `${name}: ${item}`) : [name];
  });
}

/** The tags that programs may import. */
export function releasedTags() {
  return Object.keys(readListing("paths")).flatMap((path) => /^locale\/(.+)/.exec(path)?.[1] ?? []);
}
