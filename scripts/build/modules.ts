import { pathToFileURL } from "node:url";
import { type OutputOptions, type Plugin, rolldown } from "rolldown";
import { fromRoot } from "../paths.js";
import { lowerToEs5 } from "./es5.js";
import { builtPath, ENTRIES, TAG_FOLDERS, tagsIn } from "./layout.js";

/**
 * Replaces each re-export of a make-plural rule with that rule alone, so that a locale brings no
 * other. It is lowered, since `cldr-duration bundle` copies a locale's functions as they are.
 */
const inlinePluralRules: Plugin = {
  name: "inline-plural-rules",
  load: {
    filter: { id: /generated[\\/]plurals[\\/][\w-]+\.ts$/ },
    async handler(id) {
      const rule = (await import(pathToFileURL(id).href)).default;
      return `/* From make-plural; see NOTICE. */\n${lowerToEs5(`var plural = ${rule};`, false)}export default plural;`;
    },
  },
};

/** Lets `require` give the locale itself, while a compiled `import` finds it under `default`. */
const requireGivesLocale: Plugin = {
  name: "require-gives-locale",
  renderChunk: (code, { fileName }) =>
    fileName.startsWith("locale/")
      ? `${code}\nObject.keys(locale).forEach(function (key) { exports[key] = locale[key]; });\n`
      : null,
};

async function write(sources: string[], extension: string, output: OutputOptions): Promise<void> {
  const bundle = await rolldown({
    input: sources.map((source) => fromRoot(source)),
    external: /^node:/,
    plugins: [inlinePluralRules],
    transform: { target: "es2021" },
    // Inlining constants would leave bare imports behind, which bundlers warn of.
    optimization: { inlineConst: false },
    experimental: { attachDebugInfo: "none" },
    checks: { pluginTimings: false },
  });
  await bundle.write({
    dir: fromRoot(),
    preserveModules: true,
    entryFileNames: ({ facadeModuleId }) => `${builtPath(facadeModuleId as string)}.${extension}`,
    ...output,
  });
  await bundle.close();
}

/** Compiles each source file to a module of its own, as ESM and as CommonJS. */
export async function writeModules(): Promise<void> {
  const library = [
    "src/index.ts",
    ...ENTRIES.map((name) => `src/${name}/index.ts`),
    ...TAG_FOLDERS.flatMap((folder) => tagsIn(folder).map((tag) => `generated/${folder}/${tag}.ts`)),
  ];
  await write([...library, "src/cli/main.ts"], "js", { format: "esm" });
  await write(library, "cjs", {
    format: "cjs",
    exports: "named",
    esModule: "if-default-prop",
    strict: true,
    generatedCode: { symbols: false },
    plugins: [requireGivesLocale],
  });
}
