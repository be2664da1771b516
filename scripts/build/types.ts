import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { listFiles } from "../list-files.js";
import { fromRoot } from "../paths.js";
import { tagsIn, writeBuilt } from "./layout.js";

/** Writes declarations for ESM and, with imports to match, for CommonJS. */
function writeDeclarations(path: string, esm: string, commonJs = esm): void {
  writeBuilt(`${path}.d.ts`, esm);
  writeBuilt(`${path}.d.cts`, commonJs.replaceAll('.js"', '.cjs"'));
}

const IMPORT_LOCALE = 'import type { Locale } from "../dist/src/locale/locale.js";\n';

export function writeTypes(): void {
  const tsc = fromRoot("node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", fromRoot("tsconfig.types.json")], { stdio: "inherit" });
  for (const name of listFiles(fromRoot("dist/types/src"), ".d.ts")) {
    writeDeclarations(
      `dist/src/${name.slice(0, -".d.ts".length)}`,
      readFileSync(fromRoot("dist/types/src", name), "utf8"),
    );
  }
  rmSync(fromRoot("dist/types"), { recursive: true });

  for (const tag of tagsIn("locale")) {
    writeDeclarations(
      `locale/${tag}`,
      `${IMPORT_LOCALE}declare const locale: Locale;\nexport default locale;\n`,
      `${IMPORT_LOCALE}declare const locale: Locale & { readonly default: Locale };\nexport = locale;\n`,
    );
  }
  for (const tag of tagsIn("cases")) {
    const names = readFileSync(fromRoot(`generated/cases/${tag}.ts`), "utf8").matchAll(
      /^export const (\w+)/gm,
    );
    const declarations = [...names].map(([, name]) => `export declare const ${name}: Locale;\n`);
    writeDeclarations(`cases/${tag}`, IMPORT_LOCALE + declarations.join(""));
  }
}
