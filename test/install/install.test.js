import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { install } from "../../scripts/install.js";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
import { findIn } from "../docs/pages.js";
import { checkTypes } from "./types.js";

function sh(command, cwd, env) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const tool = (name) => `"${fromRoot("node_modules/.bin", name)}"`;

const USE = `
const parts = [
  formatDuration({ hours: 1 }, customizeLocale(ru, {})), humanize("P2D", dative), new NumberFormatter(ru).format(0.5),
  new (createDurationFormat([ru]))().format({ days: 1 }), formatList([matchLocale("ru_RU", [ru]).tag], ru),
  formatRelative(0, relative, { now: 72e5 }), miniRelative(0, relative, { now: 36e5 }), new (createRelativeTimeFormat([relative]))().format(1, "day"),
  humanizeRange("PT1H", "PT2H", ru), durationBetween("2008-06-15", "2026-06-15").years,
  parseLocalizedDuration("5 мин", ru).minutes, formatIsoDuration(1000),
  parseLocalizedDuration("сорок пять минут", ru, { spelled }).minutes,
];
loadLocale("pt_BR").then((locale) => console.log([...parts, humanize(1000, locale)].join("|")));`;

const IMPORTS = {
  "{ formatList }": "",
  "{ matchLocale }": "/match",
  "{ formatDuration }": "/duration",
  "{ humanize }": "/humanize",
  "{ NumberFormatter }": "/number",
  "{ createDurationFormat }": "/intl",
  "{ createRelativeTimeFormat }": "/intl/relative",
  "{ formatRelative }": "/relative",
  "{ durationBetween }": "/between",
  "{ formatIsoDuration }": "/iso",
  "{ humanizeRange }": "/range",
  "{ parseLocalizedDuration }": "/parse",
  "{ customizeLocale }": "/customize",
  "{ formatRelative as miniRelative }": "/mini",
  "{ relative }": "/locale/de",
  "{ loadLocale }": "/locales",
  "{ dative }": "/cases/de",
  ru: "/durations/ru",
  spelled: "/spelled/ru",
};
const program = (line) =>
  Object.entries(IMPORTS)
    .map(([names, path]) => line(names, `"cldr-duration${path}"`))
    .join("\n") + USE;
const IMPORTING = program((names, path) => `import ${names} from ${path};`);
const REQUIRING = program((names, path) => `const ${names.replace(" as", ":")} = require(${path});`);

/** An environment with the newest npm and pnpm, and the Node that they need. */
const NEWEST = {
  ...process.env,
  PATH: [
    join(install("tools/package-managers"), ".bin"),
    dirname(sh("node scripts/node26.js -p process.execPath", fromRoot()).trim()),
    process.env.PATH,
  ].join(delimiter),
};

/** The README's lines that install from a source, such as `<tarball>`, with the real one in its place. */
function waysFrom(placeholder, source) {
  const lines = findIn(["README.md"], /^(?<line>(?:npm install|pnpm add) .*)/gm).map(({ line }) => line);
  const ways = lines.filter((line) => line.includes(placeholder));
  expect(ways.map((line) => line.split(" ")[0])).toEqual(["npm", "pnpm"]);
  return ways.map((line) => line.replaceAll(placeholder, `"${source}"`));
}

/** Makes an app, installs the package in it, and runs it. */
function checkInstall(folder, command) {
  mkdirSync(folder);
  const files = { "package.json": "{}", "app.mjs": IMPORTING, "app.cjs": REQUIRING };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  sh(command, folder, NEWEST);

  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "cldr-duration",
  ]);
  for (const app of ["app.mjs", "app.cjs"])
    expect(sh(`node ${app}`, folder)).toBe(
      "1 час|2 Tagen|0,5|1 дн.|ru|vor 2 Stunden|vor 1 Stunde|in 1 Tag|1–2 часа|18|5|PT1S|45|1 segundo\n",
    );
}

/** Tries the command, the types and the paths of a package that an app has installed. */
function checkPackage(folder) {
  expect(sh(`node -p "require('cldr-duration/locale/ru').default.tag"`, folder)).toBe("ru\n");
  expect(sh("npx --no-install cldr-duration hours=8 --locale de", folder)).toBe("8 Stunden\n");
  expect(sh("npx --no-install cldr-duration bundle --locale de", folder)).toContain("CldrDuration");
  expect(sh("npx --no-install cldr-duration P2D --locale de-AT --case dative", folder)).toBe("2 Tagen\n");
  const compiled = sh("npx --no-install cldr-duration compile --locale de", folder);
  expect(runInNewContext(`${compiled}humanize(72e5)`)).toBe("2 Stunden");
  checkTypes(folder, IMPORTING, sh);

  const manifestIn = (root) => JSON.parse(readFileSync(join(root, "package.json")));
  expect(manifestIn(join(folder, "node_modules/cldr-duration"))).toEqual(manifestIn(fromRoot()));
  // A path into node_modules is resolved without `exports`.
  const byPath = Object.values(IMPORTS).filter((path) => !/locale\/|durations|cases|spelled/.test(path));
  for (const path of [...byPath, "/locale/ru.cjs", "/cases/de.cjs", "/spelled/ru.cjs"])
    sh(`node -e "require('./node_modules/cldr-duration${path}')"`, folder);
}

/** A repository of the files that are or would be committed, with nothing installed or built. */
function freshClone(folder) {
  for (const path of sh("git ls-files --cached --others --exclude-standard", fromRoot()).trim().split("\n")) {
    cpSync(fromRoot(path), join(folder, path));
  }
  sh(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm "Snapshot"',
    folder,
  );
  return folder;
}

test("a fresh clone runs the README's command, and packs a clean tarball that installs", () =>
  inTemporaryFolder((folder) => {
    const clone = freshClone(join(folder, "clone"));
    const first = spawnSync("npm start --silent -- hours=8 minutes=40 --locale de", {
      cwd: clone,
      shell: true,
    });
    expect(String(first.stdout)).toBe("8 Stunden, 40 Minuten\n");
    expect(String(first.stderr)).toMatch(/Installing[\s\S]*Building 1\/\d/);

    const [{ filename, entryCount }] = JSON.parse(sh("npm pack --json --silent", clone));
    const tarball = join(clone, filename);
    expect(entryCount).toBeLessThan(9100);
    expect(sh("git status --short", clone)).toBe("");
    expect(sh(`${tool("publint")} --strict "${tarball}"`, clone)).toContain("All good");
    const entries = [
      ".",
      ...Object.values(IMPORTS)
        .slice(1)
        .map((path) => `.${path}`),
    ].join(" ");
    expect(sh(`${tool("attw")} "${tarball}" --entrypoints ${entries}`, clone)).toContain("No problems found");
    for (const [index, way] of waysFrom("<tarball>", tarball).entries())
      checkInstall(join(folder, `app${index}`), way);
    checkPackage(join(folder, "app0"));
  }));

test("it installs from a git URL", () =>
  inTemporaryFolder((folder) => {
    const url = pathToFileURL(freshClone(join(folder, "clone")));
    for (const [index, way] of waysFrom("<url>", url).entries())
      checkInstall(join(folder, `app${index}`), way);
    checkPackage(join(folder, "app0"));
  }));
