// Refreshes the snapshot in api/ from the built package, or with --check fails if it is stale.
// Either way it fails if something is lost, unless --accept-losses is given.

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { fromRoot } from "../paths.js";
import { listEntries, listPaths } from "./modules.js";
import { printReport, REPORT_PATH } from "./report.js";
import { findLosses, listingPath, printListing, readListing } from "./snapshot.js";
import { listTypes } from "./types.js";

function fail(/** @type {string} */ advice, /** @type {string[]} */ lines) {
  const rest = lines.length > 40 ? [`and ${lines.length - 40} more`] : [];
  console.error([advice, ...lines.slice(0, 40), ...rest].join("\n  "));
  process.exit(1);
}

const { values } = parseArgs({
  options: { check: { type: "boolean" }, "accept-losses": { type: "boolean" } },
});

const listings = Object.entries({
  entries: await listEntries(),
  types: listTypes(),
  paths: await listPaths(),
  // Last, since its loader of TypeScript slows every later import.
  flags: (await import("./flags.js")).listFlags(),
});

const losses = listings.flatMap(([name, listing]) => findLosses(readListing(name), listing));
if (losses.length && !values["accept-losses"])
  fail(
    "The public API has lost these. Restore them, or for a major version run `npm run api -- --accept-losses`:",
    losses,
  );

const files = new Map(listings.map(([name, listing]) => [listingPath(name), printListing(listing)]));
files.set(REPORT_PATH, await printReport());

if (values.check) {
  const stale = [...files.keys()].filter((path) => readFileSync(fromRoot(path), "utf8") !== files.get(path));
  if (stale.length) fail("The public API has changed. Run `npm run api`, and read the diff of:", stale);
  console.log("api/ is up to date.");
} else {
  for (const [path, text] of files) writeFileSync(fromRoot(path), text);
  console.log(`Wrote api/. Losses: ${losses.length}.`);
}
