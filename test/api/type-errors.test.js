import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

/** What a strict compiler says of an app. */
const errorsIn = (code) =>
  inTemporaryFolder((folder) => {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(fromRoot(), join(folder, "node_modules/cldr-duration"), "junction");
    writeFileSync(join(folder, "app.ts"), code);
    const flags = ["--strict", "--noEmit", "--module", "preserve", "--lib", "es2022", "app.ts"];
    const { stdout } = spawnSync(process.execPath, [fromRoot("node_modules/typescript/bin/tsc"), ...flags], {
      cwd: folder,
    });
    return String(stdout);
  });

test.each(["cldr-duration", "cldr-duration/mini"])(
  "in %s, the error for a locale without relative wording names the export that has it",
  async (entry) => {
    const errors = await errorsIn(`import { formatRelative } from "${entry}";
      import de, { relative } from "cldr-duration/locale/de";
      formatRelative(0, relative);
      formatRelative(0, de);`);
    expect(errors.match(/^app.ts\(\d+/gm)).toEqual(["app.ts(4"]);
    expect(errors).toContain("import { relative } from");
    expect(errors).not.toContain("relativeData");
  },
);

test("the result of matchTag is the union of the tags", async () => {
  const errors = await errorsIn(`import { matchTag } from "cldr-duration/match";
    const LANGUAGES = { en: () => import("cldr-duration/locale/en"), "pt-BR": () => import("cldr-duration/locale/pt-BR") };
    const ofKeys: "en" | "pt-BR" = matchTag(["pt"], LANGUAGES);
    const ofArray: "en" | "de" = matchTag("de", ["en", "de"]);
    const ofConstant: "en" | "de" = matchTag("de", ["en", "de"] as const);
    const ofAny: string = matchTag("de", "en de".split(" "));
    const inferred = matchTag("de", ["en", "de"]);
    const same: "en" | "de" = inferred;
    const tooNarrow: "en" = matchTag("de", LANGUAGES);`);
  expect(errors.match(/^app.ts\(\d+/gm)).toEqual(["app.ts(9"]);
});
