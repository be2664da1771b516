// A made-up upgrade of CLDR goes through the generator. Both releases have few languages, to save time.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import { writeFolder } from "../../data-gen/folder.ts";
import { generate } from "../../data-gen/generate.ts";
import { keepDropped } from "../../data-gen/keep-dropped.ts";
import { readKept } from "../../data-gen/read/dropped.ts";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

const cldr = vi.hoisted(() => ({
  isTried: (tag) => /^(und|de|sr|pl|es-MX$|es$)\b/.test(tag),
  isDropped: () => false,
  germanHours: undefined,
  moreReleased: [],
}));

vi.mock("../../scripts/api/snapshot.js", async (importOriginal) => {
  const { releasedTags } = await importOriginal();
  return { releasedTags: () => [...releasedTags().filter(cldr.isTried), ...cldr.moreReleased] };
});

vi.mock("../../data-gen/read/cldr.ts", async (importOriginal) => {
  const real = await importOriginal();
  const has = (tag) => cldr.isTried(tag) && !cldr.isDropped(tag);
  const present = (tag) => (has(tag) ? tag : expect.fail(`CLDR has no files for ${tag}`));
  return {
    ...real,
    cldrTags: () => real.cldrTags().filter(has),
    defaultContentTags: () => real.defaultContentTags().filter(has),
    dateFields: (tag) => real.dateFields(present(tag)),
    localeFile(tag, kind) {
      const file = real.localeFile(present(tag), kind);
      if (tag === "de" && kind === "units" && cldr.germanHours)
        file.value.long["duration-hour"]["unitPattern-count-other"] = cldr.germanHours;
      return file;
    },
  };
});

/** Two regions, of which one has a changing conjunction; a script with its regions; and a language. */
const isDropped = (tag) => /^(de-AT|es-MX|sr-Latn|sr-ME|pl)\b/.test(tag);

/** What is kept after a run that starts with some locales kept. */
const keptAfter = (locales) =>
  inTemporaryFolder(async (folder) => {
    const file = join(folder, "kept.jsonl");
    writeFileSync(file, locales.map((locale) => `${JSON.stringify(locale)}\n`).join(""));
    await keepDropped(file);
    return readKept(file);
  });

let before;
let kept;
beforeAll(async () => {
  before = await generate(await keptAfter([]));
  cldr.isDropped = isDropped;
  kept = await keptAfter([]);
});

beforeEach(() => {
  Object.assign(cldr, { isDropped, germanHours: undefined, moreReleased: [] });
});

test("dropping locales changes no generated file", async () => {
  expect([...before.keys()]).toEqual(
    expect.arrayContaining([
      "locale/de-AT.ts",
      "durations/sr-Latn-BA.ts",
      "cases/pl-PL.ts",
      "locale/es-MX.ts",
    ]),
  );
  expect(Object.fromEntries(await generate(kept))).toEqual(Object.fromEntries(before));
});

test("a locale that is kept needs no module in generated/", async () => {
  cldr.moreReleased = ["de-ZZ"];
  await expect(keptAfter(kept)).rejects.toThrow("de-ZZ: CLDR has dropped it, and its last data is missing");
  await expect(generate(kept)).rejects.toThrow("de-ZZ: CLDR has dropped it, and its last data is not kept");

  const withMore = [...kept, { ...kept.find(({ tag }) => tag === "de-AT"), tag: "de-ZZ" }];
  expect(await keptAfter(withMore)).toEqual(withMore);
  expect((await generate(withMore)).has("locale/de-ZZ.ts")).toBe(true);
});

test("a locale that CLDR has again is no longer kept", async () => {
  const polishIn = (locales) => locales.map(({ tag }) => tag).filter((tag) => tag.startsWith("pl"));
  expect(polishIn(kept).sort()).toEqual(["pl", "pl-PL"]);
  cldr.isDropped = (tag) => isDropped(tag) && !tag.startsWith("pl");
  expect(await keptAfter(kept)).toEqual(kept.filter(({ tag }) => !tag.startsWith("pl")));
});

const APP = `
import { humanize } from "./src/humanize/index.js";
import { loadLocale } from "./src/load/index.js";

const print = (locale) => humanize(2 * 3600e3, locale);
const results = {};
for (const tag of ["de", "de-AT", "sr-Latn", "pl"]) {
  const loaded = await loadLocale(tag);
  const plain = await import("cldr-duration/durations/" + tag);
  const full = await import("cldr-duration/locale/" + tag);
  const { genitive } = await import("cldr-duration/cases/" + tag);
  results[loaded.tag] = [...new Set([loaded, plain.default, full.default, full.relative].map(print)), print(genitive)];
}
console.log(JSON.stringify(results));
`;

/** The genitive of two hours, as CLDR has it. */
function genitiveHours(tag, form) {
  const { main } = JSON.parse(readFileSync(fromRoot(`node_modules/cldr-units-full/main/${tag}/units.json`)));
  const hour = main[tag].units.long["duration-hour"];
  return (hour[`genitive-count-${form}`] ?? hour[`unitPattern-count-${form}`]).replace("{0}", "2");
}

test("a dropped locale keeps its words and script on every path, while its parent moves on", {
  timeout: 300_000,
}, async () => {
  cldr.germanHours = "{0} Zeitstunden";
  const files = await generate(kept);
  await inTemporaryFolder((folder) => {
    writeFolder(join(folder, "generated"), files);
    for (const path of ["src", "node_modules/make-plural"])
      cpSync(fromRoot(path), join(folder, path), { recursive: true });
    const manifest = { name: "cldr-duration", type: "module", exports: { "./*": "./generated/*.ts" } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    writeFileSync(join(folder, "app.js"), APP);
    const run = (file, ...args) =>
      execFileSync(process.execPath, ["--import", "tsx", join(folder, file), ...args], {
        cwd: fromRoot(),
        encoding: "utf8",
      }).trim();

    const { de, ...dropped } = JSON.parse(run("app.js"));
    expect(de[0]).toBe("2 Zeitstunden");
    expect(dropped).toEqual({
      "de-AT": ["2 Stunden", genitiveHours("de-AT", "other")],
      "sr-Latn": ["2 sata", genitiveHours("sr-Latn", "few")],
      pl: ["2 godziny", genitiveHours("pl", "few")],
    });
    const command = (tag) => run("src/cli/main.ts", "hours=2", "--locale", tag);
    expect(["de-AT", "sr-Latn", "pl"].map(command)).toEqual(["2 Stunden", "2 sata", "2 godziny"]);
  });
});
