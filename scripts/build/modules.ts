import * as cardinals from "make-plural/cardinals";
import { type OutputOptions, type Plugin, rolldown } from "rolldown";
import { fromRoot } from "../paths.js";
import { lowerToEs5 } from "./es5.js";
import { exportInPlace } from "./export-in-place.js";
import { builtPath, ENTRIES, reactNativePath, TAG_FOLDERS, tagsIn } from "./layout.js";

const RULE_IMPORT = /^import \{ (\w+) as plural \} from "make-plural\/cardinals";/m;

/**
 * Replaces each import of a make-plural rule with that rule alone, so that a locale brings no
 * other. It is lowered, since the command line copies a locale's functions as they are.
 */
const inlinePluralRules: Plugin = {
  name: "inline-plural-rules",
  transform: {
    filter: { id: /generated[\\/]/, code: RULE_IMPORT },
    handler: (source) =>
      source.replace(RULE_IMPORT, (_line, name: keyof typeof cardinals) =>
        lowerToEs5(`/** From make-plural; see NOTICE. */\nvar plural = ${Reflect.get(cardinals, name)};`),
      ),
  },
};

/** The source names its numbers, and an app should not pay for that. Rolldown inlines only those that are exported. */
const inlineOwnConstants: Plugin = {
  name: "inline-own-constants",
  transform: {
    filter: { id: /[\\/]src[\\/].*\.ts$/ },
    handler: (source) => source.replace(/^const [A-Z_]+ = [\d.e-]+;$/gm, "export $&"),
  },
};

const loadByTag: Plugin = {
  name: "load-by-tag",
  resolveId: {
    filter: { id: /loaders\/by-language\.js$/ },
    handler: () => fromRoot("generated/loaders/by-tag.ts"),
  },
};

/** Lets `require` give a locale or its numbers in words directly, while a compiled `import` finds them under `default`. */
const requireGivesDefault: Plugin = {
  name: "require-gives-default",
  renderChunk: (code, { fileName }) =>
    /^(locale|durations|spelled)\//.test(fileName)
      ? `${code}\nObject.keys(exports.default).forEach(function (key) { exports[key] = exports.default[key]; });\n`
      : null,
};

/** Rolldown imports the locale as a default. Babel adds 300 bytes of helper where names are imported beside one. */
const importLocaleByName: Plugin = {
  name: "import-locale-by-name",
  renderChunk: (code, { fileName }) =>
    fileName.startsWith("locale/") ? code.replace(/^import locale, \{/m, "import { locale,") : null,
};

/** By file extension. */
const FORMATS = {
  js: { format: "esm", plugins: [exportInPlace, importLocaleByName] },
  cjs: {
    format: "cjs",
    exports: "named",
    esModule: "if-default-prop",
    strict: true,
    generatedCode: { symbols: false },
    plugins: [requireGivesDefault],
  },
} satisfies Record<string, OutputOptions>;

async function write(input: string[], plugins: Plugin[], output: OutputOptions): Promise<void> {
  const bundle = await rolldown({
    input,
    cwd: fromRoot(),
    external: /^node:/,
    plugins: [inlinePluralRules, inlineOwnConstants, ...plugins],
    transform: { target: "es2021" },
    optimization: { inlineConst: { mode: "all" } },
    treeshake: { moduleSideEffects: false },
    experimental: { attachDebugInfo: "none" },
    checks: { pluginTimings: false },
  });
  await bundle.write({ dir: fromRoot(), ...output });
  await bundle.close();
}

const fileForEachSource = (extension: keyof typeof FORMATS): OutputOptions => ({
  ...FORMATS[extension],
  preserveModules: true,
  entryFileNames: ({ facadeModuleId }) => `${builtPath(facadeModuleId as string)}.${extension}`,
});

const LIBRARY = [
  ...["", ...ENTRIES, "load"].map((name) => `src/${name}/index.ts`),
  ...TAG_FOLDERS.flatMap((folder) => tagsIn(folder).map((tag) => `generated/${folder}/${tag}.ts`)),
];

/** Compiles each source file to an ES module of its own. */
export function writeEsm(): Promise<void> {
  // The tests call the compiler without the command.
  return write([...LIBRARY, "src/cli/main.ts", "src/embed/compile/compile.ts"], [], fileForEachSource("js"));
}

/** Compiles each source file but the command's to a CommonJS module of its own. */
export function writeCommonJs(): Promise<void> {
  return write(LIBRARY, [loadByTag], fileForEachSource("cjs"));
}

/**
 * Compiles each entry to one file with only the code that it reaches. Metro does not tree-shake, and
 * wraps every module. Files for what entries share would cost an app with one entry more than they save
 * one with three. Other bundlers do better with a module for each source file.
 */
export async function writeReactNative(): Promise<void> {
  for (const name of ["", ...ENTRIES]) {
    for (const [extension, format] of Object.entries(FORMATS)) {
      const entryFileNames = `${reactNativePath(name)}.${extension}`;
      await write([`src/${name}/index.ts`], [], { ...format, entryFileNames });
    }
  }
}
