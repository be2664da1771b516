#!/usr/bin/env node

import { localeTags } from "../../generated/supplemental/tags.js";
import { readArguments } from "./arguments.js";
import { readOwnJson } from "./built.js";
import { runCommand } from "./commands.js";
import { HELP } from "./help.js";

/** Returns the text to print, unless it streams its own. */
async function run(args: readonly string[]): Promise<string> {
  const { flags, words } = readArguments(args);
  if (flags.help || (!args.length && process.stdin.isTTY)) return HELP;
  if (flags.version) return `${readOwnJson<{ version: string }>("package.json").version}\n`;
  if (flags["list-locales"]) return `${localeTags.join("\n")}\n`;
  return runCommand(flags, words);
}

function report(error: Error): void {
  // The parser's option `words` has no flag.
  const message = error.message.replace(", which the option words could add", "");
  // A message may quote what was typed, and must stay one line.
  process.stderr.write(`cldr-duration: ${message.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")}\n`);
  process.exitCode = 1;
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(error);
  process.exit();
});

run(process.argv.slice(2)).then((text) => process.stdout.write(text), report);
