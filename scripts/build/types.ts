import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { fromRoot } from "../paths.js";
import { ENTRIES, tagsIn, writeBuilt } from "./layout.js";

/** Writes declarations for ESM and, with imports to match, for CommonJS. */
function writeDeclarations(path: string, esm: string, commonJs = esm): void {
  writeBuilt(`${path}.d.ts`, esm);
  writeBuilt(`${path}.d.cts`, commonJs.replaceAll('.js"', '.cjs"'));
}

const emitted = (path: string) => readFileSync(fromRoot(`dist/types/${path}.d.ts`), "utf8");

/** Writes only the declarations that an entry leads to. */
function writeSourceTypes(): void {
  const tsc = fromRoot("node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", fromRoot("tsconfig.types.json")], { stdio: ["ignore", 2, 2] });
  const paths = new Set(["src/index", ...ENTRIES.map((name) => `src/${name}/index`)]);
  for (const path of paths) {
    const text = emitted(path);
    writeDeclarations(`dist/${path}`, text);
    for (const [, target = ""] of text.matchAll(/"(\.[^"]*)\.js"/g))
      paths.add(posix.join(path, "..", target));
  }
  writeDeclarations("locales/index", emitted("src/load/index").replaceAll('"../', '"../dist/src/'));
  rmSync(fromRoot("dist/types"), { recursive: true });
}

const IMPORT_LOCALE = 'import type { Locale } from "../dist/src/locale/locale.js";\n';
const IMPORT_RELATIVE = 'import type { RelativeLocale } from "../dist/src/locale/relative.js";\n';
const LOCALE = `${IMPORT_LOCALE}${IMPORT_RELATIVE}declare const locale: Locale;\nexport default locale;\nexport declare const relative: RelativeLocale;\n`;

/** What `require` gives is a locale itself. */
const REQUIRED_LOCALE = `${LOCALE}export declare const tag: string;\nexport declare const data: unknown;\n`;

export function writeTypes(): void {
  writeSourceTypes();
  // A file for each tag, so that a path with a typo does not compile.
  for (const tag of tagsIn("locale")) writeDeclarations(`locale/${tag}`, LOCALE, REQUIRED_LOCALE);
  for (const tag of tagsIn("cases")) {
    const names = readFileSync(fromRoot(`generated/cases/${tag}.ts`), "utf8").matchAll(
      /^export const (\w+)/gm,
    );
    const declarations = [...names].map(([, name]) => `export declare const ${name}: Locale;\n`);
    writeDeclarations(`cases/${tag}`, IMPORT_LOCALE + declarations.join(""));
  }
}
