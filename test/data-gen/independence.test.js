// The generator needs nothing that it has written, and printed wording owes nothing to the parser.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { stalePaths } from "../../data-gen/folder.ts";
import { importSource } from "../../data-gen/reading/import-source.ts";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

/** The generator's files that only reading needs. */
const FOR_READING = ["reading", "languages", "spelled"].flatMap((folder) =>
  listFiles(fromRoot("data-gen", folder), ".ts").map((path) => `data-gen/${folder}/${path}`),
);

/** These two run the steps for printing, and then those for reading. */
const FOR_BOTH = ["data-gen/main.ts", "data-gen/generate.ts"];

/** The files that some files run, themselves included, through any chain of imports. */
async function reachedFrom(entryPoints) {
  const { metafile } = await build({
    entryPoints,
    absWorkingDir: fromRoot(),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outdir: "unused",
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

test("the code that makes printed wording imports nothing of the parser, the finder or their words", async () => {
  const isForReading = (path) => /^src\/(parse|find|spelled)\//.test(path) || FOR_READING.includes(path);
  const forPrinting = listFiles(fromRoot("data-gen"), ".ts")
    .map((path) => `data-gen/${path}`)
    .filter((path) => ![...FOR_READING, ...FOR_BOTH].includes(path));
  const reached = await reachedFrom(forPrinting);
  expect(reached).toEqual(expect.arrayContaining(["data-gen/wording/misread.ts", "src/print/pattern.ts"]));
  expect(reached.filter(isForReading)).toEqual([]);
  expect(await reachedFrom(FOR_BOTH)).toEqual(expect.arrayContaining(["data-gen/reading/emit.ts"]));
});

test("the parser runs on the data of this run, and not on what generated/ holds", async () => {
  const path = "src/parse/alphabet.ts";
  await expect(importSource(path, new Map())).rejects.toThrow("is imported before it is generated");
  const files = new Map([["supplemental/accents.ts", 'export const accentedLetters: string = "xé";']]);
  const { createAlphabet, plainCharacters } = await importSource(path, files);
  expect(plainCharacters("é", createAlphabet([], false))).toEqual(["x"]);
});

test("with no generated/, one run gives back what is committed", { timeout: 300_000 }, async () => {
  await inTemporaryFolder((folder) => {
    for (const path of ["api", "data-gen", "scripts", "src", "package.json"])
      cpSync(fromRoot(path), join(folder, path), { recursive: true });
    for (const path of ["node_modules", "tools"]) symlinkSync(fromRoot(path), join(folder, path), "junction");
    execFileSync(process.execPath, ["--import", "tsx", "data-gen/main.ts"], { cwd: folder });

    const committed = listFiles(fromRoot("generated"), "").filter((path) => /\.\w+$/.test(path));
    const files = new Map(committed.map((path) => [path, readFileSync(fromRoot("generated", path), "utf8")]));
    expect(committed).toContain("locale/en.ts");
    expect(stalePaths(join(folder, "generated"), files)).toEqual([]);
  });
});
