import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
import { WATCH_FORMATS } from "../../scripts/watch-formats.js";
import { run, runWithFiles } from "./run.js";

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: "nodenext",
  resolveJsonModule: true,
  lib: ["es2022"],
  types: [],
};

/** Names that the declarations or TypeScript use too. */
const ODD_NAMES = { Language: {}, string: {}, type: { relative: true }, declare: {} };

/**
 * Builds and runs an app beside `compiled.js` and its declarations.
 * @param imports The app's imports.
 * @param calls By each call that must compile: its result.
 * @param wrong Statements that must each be a type error.
 */
const tryApp = ({ flags, formats = WATCH_FORMATS, imports, calls, wrong }) =>
  inTemporaryFolder(async (cwd) => {
    const write = (name, text) => writeFileSync(join(cwd, name), text);
    const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    write("package.json", '{ "type": "module" }');
    write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["app.ts", "wrong.ts"] }));
    write("formats.json", JSON.stringify(formats));
    for (const [format, name] of Object.entries({ esm: "compiled.js", dts: "compiled.d.ts" })) {
      const { stdout, stderr } = run(`compile ${flags} --format ${format}`, { cwd });
      expect(stderr).toBe("");
      write(name, stdout);
    }

    // A record must have each declared export as a key and no other, and its keys are those of the real module.
    const listing = 'console.log(JSON.stringify(Object.keys(await import("./compiled.js"))))';
    const exported = JSON.parse(node("--input-type=module", "--eval", listing).stdout);
    write(
      "app.ts",
      `${imports}
      declare const console: { log(text: string): void };
      const exported: Record<keyof typeof import("./compiled.js"), true> = { ${exported.map((name) => `${name}: true`)} };
      const texts: string[] = [${Object.keys(calls)}];
      console.log(JSON.stringify(texts));`,
    );
    const lines = [imports, ...wrong];
    write("wrong.ts", lines.join("\n"));

    const errors = node(fromRoot("node_modules/typescript/bin/tsc")).stdout.match(/^\S.*/gm) ?? [];
    const statementOf = (error) => lines[/^wrong\.ts\((\d+),/.exec(error)?.[1] - 1] ?? error;
    expect(errors.map(statementOf)).toEqual(wrong);
    const { stdout, stderr } = node("app.js");
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(Object.values(calls));
  });

const DEFAULT = 'import print from "./compiled.js";';
const NAMED = 'import { ago, lap, left } from "./compiled.js";';
const GERMAN_TABLE = 'import de from "./out/de.json" with { type: "json" };';

test.each([
  {
    flags: "--locale de --name left",
    imports: DEFAULT,
    calls: { "print(6e4)": "1 Minute" },
    wrong: [
      "print();",
      'print("60000");',
      "print(60000n);",
      'print(6e4, "de");',
      "const count: number = print(6e4);",
      'import { left } from "./compiled.js";',
    ],
  },
  {
    flags: "--locale en --relative --input-unit seconds",
    imports: DEFAULT,
    calls: { "print(-7200)": "2 hours ago" },
    wrong: ["print(new Date());", "print(-7200, 0);"],
  },
  {
    flags: "--languages en,iw,de_DE.UTF-8",
    imports: DEFAULT,
    calls: {
      "print(18e4)": "3 minutes",
      "print(18e4, undefined)": "3 minutes",
      'print(18e4, "en")': "3 minutes",
      'print(18e4, "iw")': "3 דקות",
      'print(18e4, "he")': "3 דקות",
      'print(18e4, "de_DE.UTF-8")': "3 Minuten",
      'print(18e4, "de-DE")': "3 Minuten",
    },
    wrong: [
      'print(18e4, "fr");',
      'print(18e4, "EN");',
      'print(18e4, "en" as string);',
      "print(18e4, null);",
      'import type { Language } from "./compiled.js";',
    ],
  },
  {
    flags: "--languages de --tables out",
    imports: DEFAULT + GERMAN_TABLE,
    calls: { "print(6e4, de)": "1 Minute", "print(6e4, JSON.parse(JSON.stringify(de)))": "1 Minute" },
    wrong: ["print(6e4);", 'print(6e4, "de");', "print(6e4, {});", "print(6e4, JSON.stringify(de));"],
  },
  {
    flags: "--locale en --formats formats.json",
    imports: NAMED,
    calls: { "lap(65300)": "1:05.3", "left(20000)": "<1m", "ago(-2592e5)": "3 days ago" },
    wrong: ['lap("65300");', 'left(1, "en");', "ago(new Date());", DEFAULT],
  },
  {
    flags: "--languages en,de-DE --formats formats.json",
    imports: NAMED,
    calls: { 'lap(65300, "de-DE")': "1:05,3", "left(20000)": "<1m", 'ago(-2592e5, "de-DE")': "vor 3 Tagen" },
    wrong: ['lap(1, "fr");', 'ago(1, "de");', 'import { humanize } from "./compiled.js";'],
  },
  {
    flags: "--locale de --formats formats.json --tables out",
    imports: NAMED + GERMAN_TABLE,
    calls: { "lap(65300, de)": "1:05,3", "ago(-2592e5, de)": "vor 3 Tagen" },
    wrong: ["left(1);", 'ago(1, "de");'],
  },
  {
    flags: "--languages en --formats formats.json",
    formats: ODD_NAMES,
    imports: 'import * as all from "./compiled.js";',
    calls: { 'all.Language(6e4, "en")': "1 minute", "all.type(6e4)": "in 1 minute" },
    wrong: ['all.string(6e4, "de");'],
  },
])("a strict TypeScript app imports what $flags writes", tryApp);

test("the declarations say what each number counts, and which language is the default", async () => {
  const { stdout } = await runWithFiles("compile --languages de,en --formats formats.json --format dts", {
    "formats.json": { left: { inputUnit: "seconds" }, ago: { relative: true } },
  });
  expect(stdout).toMatch(/amount .* in seconds\.\n.*Defaults to "de"\.\n.*\nexport function left/);
  expect(stdout).toMatch(/difference .* in milliseconds\.\n.*\n.*\nexport function ago/);
});

test("the tables are those of the module", async () => {
  const tablesOf = async (format) =>
    (await runWithFiles(`compile --languages ru,iw --tables out --format ${format}`, {})).out;
  const tables = await tablesOf("dts");
  expect(Object.keys(tables).sort()).toEqual(["he.json", "iw.json", "ru.json"]);
  expect(tables).toEqual(await tablesOf("esm"));
});

test.each(["--units years", "--locale ru --charset ascii", "--name class"])(
  "%s is refused as it is for the module",
  (flags) => {
    const refused = run(`compile ${flags} --format dts`);
    expect(refused).toMatchObject({ status: 1, stdout: "" });
    expect(refused).toEqual(run(`compile ${flags} --format esm`));
  },
);
