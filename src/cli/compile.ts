import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rejectValue } from "../check/errors.js";
import { oneOf } from "../check/options.js";
import { compile } from "../embed/compile/compile.js";
import { CHARSETS, type Font } from "../embed/compile/font.js";
import { glyphsOf } from "../embed/compile/glyphs.js";
import type { Format, LanguageChoice } from "../embed/compile/job.js";
import { COMPILED_FORMATS } from "../embed/compile/wrapping.js";
import { shellWord } from "../embed/shell-word.js";
import { splitList } from "./arguments.js";
import { readOwnJson } from "./built.js";
import { requestedTags } from "./choose-locale.js";
import { type Language, localeOf, readLanguages, TAG } from "./compiled-languages.js";
import { camelCase, FLAG_NAMES, FLAGS, type FlagName, type Flags } from "./flags.js";
import { type FormatFlags, readFormats } from "./format-flags.js";
import { checkFunctionName } from "./function-name.js";
import { toOptions } from "./options.js";

/** The command that makes the code again, but for the folder of its tables. */
function printCommand(flags: Flags, tag: string): string {
  const fromEnvironment = requestedTags({}).find((text) => TAG.test(text)) ?? tag;
  const shown = {
    ...(flags.languages === undefined && { locale: fromEnvironment }),
    ...flags,
    ...(flags.tables !== undefined && { tables: "DIR" }),
  };
  const words = Object.entries(shown).map(([name, value]) =>
    typeof value === "string"
      ? `--${name} ${shellWord(FLAGS[name as FlagName].kind === "list" ? splitList(value).join() : value)}`
      : `--${name}`,
  );
  return `cldr-duration compile ${words.join(" ")}`;
}

function choiceOf(flags: Flags, languages: readonly Language[]): LanguageChoice {
  const names = languages.map((language) => language.names);
  if (flags.tables === undefined)
    return flags.languages === undefined ? { by: "nothing" } : { by: "tag", names };
  const { version } = readOwnJson<{ version: string }>("package.json");
  return {
    by: "table",
    names,
    digest: (text) => createHash("sha256").update(`${version} ${text}`).digest("hex").slice(0, 12),
  };
}

function readFunctions(flags: Flags): FormatFlags[] {
  if (flags.formats === undefined) {
    const { name = flags.relative ? "formatRelative" : "humanize" } = flags;
    return [{ name: checkFunctionName("--name", name), flags }];
  }
  if (flags.name !== undefined) throw new TypeError("compile takes either --formats or --name, not both");
  return readFormats(flags.formats, flags);
}

function fontOf({ charset, plain }: Flags): Font | undefined {
  if (charset !== undefined) return oneOf("--charset", charset, CHARSETS);
  return plain ? "plain" : undefined;
}

async function toFormat({ name, flags }: FormatFlags, languages: readonly Language[]): Promise<Format> {
  const locales = await Promise.all(languages.map((language) => localeOf(language, flags.case)));
  const shared = { name, locales, grammaticalCase: flags.case, font: fontOf(flags) };
  return flags.relative
    ? { ...shared, relative: true, options: toOptions(flags) }
    : { ...shared, options: toOptions(flags) };
}

/** Compiles a file's format by itself, so that an error can name the file, the format and its key. */
async function checkFormat(
  described: FormatFlags,
  languages: readonly Language[],
  choice: LanguageChoice,
): Promise<void> {
  try {
    compile([await toFormat(described, languages)], choice, { format: "script", command: "" });
  } catch (error) {
    const message = (error as Error).message.replace(/^--([a-z-]+)|(?<=leave )--(case)/, (_, first, later) =>
      camelCase(first ?? later),
    );
    throw new RangeError(`${described.origin}: ${message}`);
  }
}

/** What `compile` prints. Any tables are written only once everything has been checked. */
export async function compileFlags(flags: Flags): Promise<string> {
  for (const name of FLAG_NAMES) {
    const { kind } = FLAGS[name];
    if ((kind === "file" || kind === "folder") && flags[name] === "")
      rejectValue(`--${name}`, `the name of a ${kind}`, "");
  }
  const functions = readFunctions(flags);
  const languages = await readLanguages(flags);
  const choice = choiceOf(flags, languages);
  const exportsNames = flags.formats !== undefined;
  if (exportsNames) for (const described of functions) await checkFormat(described, languages, choice);

  const formats = await Promise.all(functions.map((described) => toFormat(described, languages)));
  const { code, files } = compile(formats, choice, {
    format: oneOf("--format", flags.format ?? "script", COMPILED_FORMATS),
    exportsNames,
    command: printCommand(flags, (languages[0] as Language).tag),
  });
  const output = flags.glyphs ? `${glyphsOf(formats)}\n` : code;

  if (flags.tables !== undefined) {
    mkdirSync(flags.tables, { recursive: true });
    for (const [name, json] of Object.entries(files)) writeFileSync(join(flags.tables, `${name}.json`), json);
  }
  return output;
}
