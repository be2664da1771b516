#!/usr/bin/env node

import { readFileSync } from "node:fs";
import { localeTags } from "../../generated/supplemental/tags.js";
import { createAmountPrinter } from "./amount-text.js";
import { type Flags, readArguments } from "./arguments.js";
import { createBundle } from "./bundle.js";
import { chooseLocale, requestedTags } from "./choose-locale.js";
import { HELP } from "./help.js";
import { toOptions } from "./options.js";
import { printLines } from "./print-lines.js";

function version(): string {
  return JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")).version;
}

function bundle({ locale, ...others }: Flags, words: readonly string[]): Promise<string> {
  const extra = words[1] ?? Object.keys(others).map((name) => `--${name}`)[0];
  if (extra) throw new TypeError(`bundle takes only --locale, as in --locale en,ru; got ${extra}`);
  return createBundle(requestedTags(locale === undefined ? {} : { locale }));
}

/** Returns the text to print, unless it streams its own. */
async function run(args: readonly string[]): Promise<string> {
  const { flags, words } = readArguments(args);
  if (flags.help || (!args.length && process.stdin.isTTY)) return HELP;
  if (flags.version) return `${version()}\n`;
  if (flags["list-locales"]) return `${localeTags.join("\n")}\n`;
  if (words[0] === "bundle") return bundle(flags, words);

  const printAmount = createAmountPrinter(await chooseLocale(flags), toOptions(flags));
  if (words.length) return `${printAmount(words.join(" "))}\n`;
  await printLines(printAmount, flags.placeholder);
  return "";
}

function report(error: Error): void {
  process.stderr.write(`cldr-duration: ${error.message}\n`);
  process.exitCode = 1;
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(error);
  process.exit();
});

run(process.argv.slice(2)).then((text) => process.stdout.write(text), report);
