import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

function sh(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const tool = (name) => `"${fromRoot("node_modules/.bin", name)}"`;

const USE = `
const parts = [
  formatDuration({ hours: 1 }, ru), humanize("P2D", dative), new NumberFormatter(ru).format(0.5),
  new (createDurationFormat([ru]))().format({ days: 1 }), matchLocale("ru_RU", [ru]).tag,
];
loadLocale("pt_BR").then((locale) => console.log([...parts, humanize(1000, locale)].join("|")));`;

const IMPORTS = {
  "{ matchLocale }": "",
  "{ formatDuration }": "/duration",
  "{ humanize }": "/humanize",
  "{ NumberFormatter }": "/number",
  "{ createDurationFormat }": "/intl",
  "{ loadLocale }": "/locales",
  "{ dative }": "/cases/de",
  ru: "/locale/ru",
};
const program = (line) =>
  Object.entries(IMPORTS)
    .map(([names, path]) => line(names, `"cldr-duration${path}"`))
    .join("\n") + USE;
const IMPORTING = program((names, path) => `import ${names} from ${path};`);
const REQUIRING = program((names, path) => `const ${names} = require(${path});`);

const TYPES = `${IMPORTING}
import { Precision } from "cldr-duration";
const fits: typeof Intl.DurationFormat = createDurationFormat([ru]);
Precision.integer().withMinDigits(2).trailingZeroDisplay("auto");
// @ts-expect-error: only increments have this modifier
Precision.integer().withMinFraction(2);
// @ts-expect-error: only fractions have this one
Precision.unlimited().withMinDigits(2);
// @ts-expect-error: a tag is not a locale
humanize(1, "ru");
// @ts-expect-error: fields are plural
formatDuration({ hour: 1 }, ru);`;

function checkInstall(folder, source) {
  mkdirSync(folder);
  const files = {
    "package.json": "{}",
    "app.mjs": IMPORTING,
    "app.cjs": REQUIRING,
    "types.mts": TYPES,
    "types.cts": TYPES,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  sh(`npm install --no-audit --no-fund "${source}"`, folder);

  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "cldr-duration",
  ]);
  for (const app of ["app.mjs", "app.cjs"])
    expect(sh(`node ${app}`, folder)).toBe("1 час|2 Tagen|0,5|1 дн.|ru|1 segundo\n");
  expect(sh(`node -p "require('cldr-duration/locale/ru').default.tag"`, folder)).toBe("ru\n");
  expect(sh("npx --no-install cldr-duration hours=8 --locale de", folder)).toBe("8 Stunden\n");
  expect(sh("npx --no-install cldr-duration bundle --locale de", folder)).toContain("CldrDuration");
  expect(
    sh(`${tool("tsc")} --noEmit --strict --module nodenext --lib es2025,dom types.mts types.cts`, folder),
  ).toBe("");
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
    expect(sh("npm start --silent -- hours=8 minutes=40 --locale de", clone)).toBe("8 Stunden, 40 Minuten\n");

    const tarball = join(clone, sh("npm pack --silent", clone).trim());
    expect(sh(`${tool("publint")} --strict "${tarball}"`, clone)).toContain("All good");
    const entries = [
      ".",
      ...Object.values(IMPORTS)
        .slice(1)
        .map((path) => `.${path}`),
    ].join(" ");
    expect(sh(`${tool("attw")} "${tarball}" --entrypoints ${entries}`, clone)).toContain("No problems found");
    checkInstall(join(folder, "app"), tarball);
  }));

test("it installs from a git URL", () =>
  inTemporaryFolder((folder) =>
    checkInstall(join(folder, "app"), `git+${pathToFileURL(freshClone(join(folder, "clone")))}`),
  ));
