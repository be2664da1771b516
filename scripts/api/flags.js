// The flags that each command takes, found by offering it every flag that the help names.

import { register } from "tsx/esm/api";

/** @import { Listing } from "./snapshot.js" */

// The built command is one file with no exports, so these come from its source.
const unregister = register();
const { readArguments } = await import("../../src/cli/arguments.js");
const { runCommand } = await import("../../src/cli/commands.js");
const { HELP } = await import("../../src/cli/help.js");
await unregister();

/** These flags change which others are taken. */
const MODES = [
  ["--to", "iso"],
  ["compile", "--relative"],
];

/** The arguments that give a flag, with a value if it needs one. Nothing, if it is unknown. */
function argumentsFor(/** @type {string} */ flag) {
  return [[flag], [flag, "VALUE"]].find((args) => {
    try {
      return readArguments(args);
    } catch {
      return false;
    }
  });
}

/** A command names the first flag that it does not take, so a made-up last one keeps it from running. */
function takes(/** @type {string[]} */ args) {
  const { flags, words } = readArguments(args);
  try {
    runCommand(Object.assign(flags, { "made-up": true }), words);
  } catch (error) {
    return String(error).includes("--made-up");
  }
  throw new Error(`cldr-duration ${args.join(" ")} took a made-up flag`);
}

export function listFlags() {
  const named = new Set([...(HELP.match(/(?<![\w-])--[a-z][a-z-]*/g) ?? []), "-h", "-v"]);
  const known = [...named].map(argumentsFor).filter((args) => args !== undefined);
  const commands = [...HELP.matchAll(/^ +cldr-duration ([a-z]+)/gm)].map((match) => match.slice(1));
  /** @type {Listing} */
  const listing = { known: known.map((args) => args.join(" ")) };
  for (const command of [[], ...commands, ...MODES]) {
    const taken = known.filter((args) => takes([...command, ...args]));
    listing[["cldr-duration", ...command].join(" ")] = taken.map((args) => args.join(" "));
  }
  return listing;
}
