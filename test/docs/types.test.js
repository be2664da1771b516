import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as main from "cldr-duration";
import { expect, test } from "vitest";
import { install } from "../../scripts/install.js";
import { fromRoot } from "../../scripts/paths.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";
import { EXAMPLES, LOCALE_IMPORTS } from "./pages.js";

const IMPORTS = `import { ${Object.keys(main)} } from "cldr-duration"; ${LOCALE_IMPORTS}`;

const compilerOptions = {
  strict: true,
  noEmit: true,
  module: "preserve",
  lib: ["es2022", "dom"],
  jsx: "react-jsx",
  types: [],
  skipLibCheck: true,
  // The package of this name is React Native for Web, whose own types are looser.
  paths: { "react-native": ["./node_modules/@types/react-native"] },
};

/** Compiles files in an app that has this package and the other libraries, and returns the errors. */
const errorsIn = (files) =>
  inTemporaryFolder((folder) => {
    const app = join(folder, "app");
    for (const path of [app, join(folder, "node_modules")]) mkdirSync(path);
    const links = {
      "app/node_modules": install("tools/peers"),
      "node_modules/cldr-duration": fromRoot(),
      "node_modules/temporal-polyfill": fromRoot("node_modules/temporal-polyfill"),
    };
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path), "junction");
    writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.tsx"] }));
    for (const [name, code] of files) writeFileSync(join(app, `${name}.tsx`), code);
    const { stdout } = spawnSync(process.execPath, [fromRoot("node_modules/typescript/bin/tsc")], {
      cwd: app,
    });
    return String(stdout).split("\n").filter(Boolean);
  });

test("every example that imports the package compiles as strict TypeScript", async () => {
  const files = EXAMPLES.filter(({ written }) => !written).map(({ place, code }) => [
    place.replace(/\W/g, "-"),
    /^import /m.test(code) ? code : IMPORTS + code,
  ]);
  const widened = `${IMPORTS} const options = { style: "digital" }; humanize(1, en, options);`;
  expect(await errorsIn([...files, ["widened", widened]])).toEqual([
    expect.stringMatching(/^widened.tsx.*TS2345/),
    expect.stringContaining("'style'"),
    expect.stringContaining("'string' is not assignable"),
  ]);
});
