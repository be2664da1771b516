// Shows the code for a device: a command that writes a script for every row, and the calls that use it.

import { NumberFormatter, type RelativeLocale } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { isNumber } from "./amount.js";
import { literal, printing } from "./code.js";
import { compileCommand } from "./compile-command.js";
import { byId, setText } from "./dom.js";
import type { DurationView } from "./duration-view.js";
import { Problem } from "./messages.js";
import type { Style } from "./view.js";

interface DeviceCode {
  readonly command: string;
  readonly file: string;
  /** The comments on how to load the file, and the statements that come before the calls. */
  readonly setup: readonly string[];
  call(tag: string): string;
  readonly note: string | Promise<string>;
}

const count = new NumberFormatter(en);

async function describeSize(script: string): Promise<string> {
  const stream = new Blob([script]).stream().pipeThrough(new CompressionStream("gzip"));
  const { size } = await new Response(stream).blob();
  return `It writes ${count.format(script.length)} bytes of readable ES5, or ${count.format(size)} gzipped, before any minifying.`;
}

/** Throws a `Problem` if `compile` cannot do the job. */
function compiled(
  { amount, options }: DurationView,
  locales: readonly RelativeLocale[],
  style: Style,
): DeviceCode {
  const number = Number(amount.value);
  if (!isNumber(amount) || Math.abs(number) >= 1e15)
    throw new Problem("A compiled function takes only a number of milliseconds below 10^15.");
  const { command, script } = compileCommand(locales, style, options.settings);
  return {
    command,
    file: "humanize.js",
    setup: [
      "// humanize.js defines humanize. Paste it above these lines, or run it first.",
      "// For Espruino or Bangle.js, add --format cjs to the command, upload the file",
      "// to storage as myapp_duration, with no dot in the name, and load it with:",
      '// var humanize = require("myapp_duration").humanize;',
      "",
    ],
    call: (tag) => `humanize(${number}, ${literal(tag)})`,
    note: describeSize(script),
  };
}

const FEATURES = { fields: "duration", value: "humanize", text: "humanize,parse" };

function bundled(
  view: DurationView,
  locales: readonly RelativeLocale[],
  style: Style,
  reason: string,
): DeviceCode {
  const { amount, language, options, names } = view;
  const tags = new Set([...locales, ...(amount.kind === "text" ? [language] : [])].map(({ tag }) => tag));
  const features = FEATURES[amount.kind] + (options.values.precision ? ",number" : "");
  const localeCode = (tag: string) => `locales[${literal(tag)}]`;
  return {
    command: `cldr-duration bundle --locale ${[...tags].join()} --features ${features}`,
    file: "cldr-duration.js",
    setup: [
      "// cldr-duration.js defines CldrDuration. Paste it above these lines, or run it first.",
      '// In QML, write import "cldr-duration.js" as X, and use X.CldrDuration.',
      "// Espruino and Bangle.js cannot run a bundle.",
      "",
      ...[...names, "locales"].map((name) => `var ${name} = CldrDuration.${name};`),
    ],
    call: (tag) => view.call(style, localeCode(tag), localeCode(language.tag)),
    note: `${reason} So this command writes a bundle, which is larger.`,
  };
}

function deviceCode(view: DurationView, locales: readonly RelativeLocale[], style: Style): DeviceCode {
  try {
    return compiled(view, locales, style);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return bundled(view, locales, style, error.message);
  }
}

let latest: DeviceCode | undefined;

export async function showDeviceCode(
  view: DurationView,
  locales: readonly RelativeLocale[],
  style: Style,
): Promise<void> {
  const code = deviceCode(view, locales, style);
  latest = code;
  const calls = locales.map((locale) => printing(code.call(locale.tag), view.text(locale, style)));
  setText(byId("command"), `npx ${code.command} > ${code.file}`);
  setText(byId("calls"), [...code.setup, ...calls].join("\n"));
  const note = await code.note;
  // The settings may have changed meanwhile.
  if (latest === code) setText(byId("command-size"), note);
}
