import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { fromRoot } from "../paths.js";
import { ENTRIES, reactNativePath, tagsIn, writeBuilt } from "./layout.js";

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
const DEFAULT_EXPORT = `${IMPORT_LOCALE}declare const locale: Locale;\nexport default locale;\n`;
const LOCALE = `${IMPORT_RELATIVE}${DEFAULT_EXPORT}export declare const relative: RelativeLocale;\n`;
/** What `require` gives is a locale itself. */
const REQUIRED_MEMBERS = "export declare const tag: string;\nexport declare const data: unknown;\n";
const SPELLED =
  'import type { Spelled } from "../dist/src/parse/spelled.js";\ndeclare const spelled: Spelled;\nexport default spelled;\n';
const REQUIRED_SPELLED = `${SPELLED}export declare const numbers: unknown;\n`;

export function writeTypes(): void {
  writeSourceTypes();
  // React Native's own settings have TypeScript resolve these too.
  for (const name of ["", ...ENTRIES])
    writeDeclarations(reactNativePath(name), `export * from "${posix.join("../src", name, "index.js")}";\n`);

  // A file for each tag, so that a path with a typo does not compile.
  for (const tag of tagsIn("locale")) writeDeclarations(`locale/${tag}`, LOCALE, LOCALE + REQUIRED_MEMBERS);
  // These share one, since as many again would make the package a quarter more files.
  writeDeclarations("durations/any", DEFAULT_EXPORT, DEFAULT_EXPORT + REQUIRED_MEMBERS);
  for (const language of tagsIn("spelled"))
    writeDeclarations(`spelled/${language}`, SPELLED, REQUIRED_SPELLED);
  for (const tag of tagsIn("cases")) {
    const names = readFileSync(fromRoot(`generated/cases/${tag}.ts`), "utf8").matchAll(
      /^export const (\w+)/gm,
    );
    const declarations = [...names].map(([, name]) => `export declare const ${name}: Locale;\n`);
    writeDeclarations(`cases/${tag}`, IMPORT_LOCALE + declarations.join(""));
  }
}
