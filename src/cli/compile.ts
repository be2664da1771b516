import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { rejectValue } from "../check/errors.js";
import { compileJob, type Storage } from "../embed/compile/compile.js";
import { glyphsOf } from "../embed/compile/glyphs.js";
import type { Job } from "../embed/compile/job.js";
import type { Template } from "../embed/compile/specialize.js";
import type { Locale } from "../locale/locale.js";
import type { RelativeLocale } from "../locale/relative.js";
import { type Flags, splitList } from "./arguments.js";
import { readOwnJson } from "./built.js";
import { requestedTags, resolveLocale } from "./choose-locale.js";
import { readFormat, toOptions, toRelativeOptions } from "./options.js";

/** Whether a name can be declared in a script or a module, and hides no global. */
function isFreeName(name: string): boolean {
  if (!/^[A-Za-z_$][\w$]*$/.test(name) || name in globalThis) return false;
  try {
    // This parses the declaration, and does not run it.
    return !!new Script(`(async function () { "use strict"; var ${name}; })`);
  } catch {
    return false;
  }
}

/** The characters of tags as devices write them. None of them can end a comment or a page's script. */
const TAG = /^[\w.@+#-]+$/;

/** The tags of a flag, which go into the function's header. */
function readTags(flag: string, text: string): string[] {
  const tags = splitList(text).filter(Boolean);
  const bad = tags.length ? tags.find((tag) => !TAG.test(tag)) : text;
  return bad === undefined ? tags : rejectValue(flag, "language tags such as en,pt-BR", bad);
}

function readLocales({ locale, languages, case: grammaticalCase }: Flags): Promise<RelativeLocale[]> {
  if (languages === undefined) {
    const tags = locale === undefined ? requestedTags({}) : readTags("--locale", locale);
    return Promise.all([resolveLocale(tags, grammaticalCase)]);
  }
  if (locale !== undefined) throw new TypeError("compile takes either --languages or --locale, not both");
  return Promise.all(readTags("--languages", languages).map((tag) => resolveLocale([tag], grammaticalCase)));
}

/** The command that makes the function again. The options' values have been checked by then, but no folder's name has. */
function printCommand(flags: Flags, tag: string): string {
  const fromEnvironment = requestedTags({}).find((text) => TAG.test(text)) ?? tag;
  const shown = {
    ...(flags.languages === undefined && { locale: fromEnvironment }),
    ...flags,
    ...(flags.tables !== undefined && { tables: "DIR" }),
  };
  const words = Object.entries(shown).map(([name, value]) =>
    typeof value === "string" ? `--${name} ${splitList(value).join()}` : `--${name}`,
  );
  return `cldr-duration compile ${words.join(" ")}`;
}

function storageOf({ tables, languages, case: grammaticalCase = "nominative" }: Flags): Storage {
  if (tables === undefined) return { kind: languages === undefined ? "inOneLanguage" : "inLanguage" };
  if (!tables) rejectValue("--tables", "the name of a folder", tables);
  const { version } = readOwnJson<{ version: string }>("package.json");
  const digest = (text: string) =>
    createHash("sha256").update(`${version} ${grammaticalCase} ${text}`).digest("hex").slice(0, 12);
  return { kind: "withTable", digest };
}

/** What `compile` prints. Any tables are written only once everything has been checked. */
export async function compileFlags(flags: Flags): Promise<string> {
  const { name = flags.relative ? "formatRelative" : "humanize", plain } = flags;
  if (!isFreeName(name)) rejectValue("--name", "an ASCII identifier that JavaScript does not use", name);
  const locales = await readLocales(flags);
  const job: Job = flags.relative
    ? { locales, plain, relative: true, options: toRelativeOptions(flags) }
    : { locales, plain, options: toOptions(flags) };
  const { code, files } = compileJob(readOwnJson<Template>("dist/es5/template.json"), job, storageOf(flags), {
    format: readFormat(flags),
    name,
    command: printCommand(flags, (locales[0] as Locale).tag),
  });
  const output = flags.glyphs ? `${glyphsOf(job)}\n` : code;

  if (flags.tables !== undefined) {
    mkdirSync(flags.tables, { recursive: true });
    for (const [tag, json] of Object.entries(files)) writeFileSync(join(flags.tables, `${tag}.json`), json);
  }
  return output;
}
