// Writes what `cldr-duration bundle` links. The installed command has no bundler, so the build works
// out which of the library's top-level declarations each entry leads to.

import { readFileSync } from "node:fs";
import { transformFileSync } from "@swc/core";
import { build, type Plugin } from "esbuild";
import type { Runtime } from "../../src/embed/bundle/bundle.js";
import { fromRoot } from "../paths.js";
import { declarationsOf, isReadEarly, minifyEach, reachedFrom } from "./declarations.js";
import { lowerToEs5 } from "./es5.js";
import { ENTRIES, writeBuilt } from "./layout.js";

/** By feature: its path below src/, and its exports. `main` has those that no other entry has. */
async function readEntries() {
  const read = async (feature: string, path: string) => ({
    feature,
    path,
    names: Object.keys(await import(`../../src/${path}`)),
  });
  const entries = await Promise.all(ENTRIES.map((name) => read(name, `${name}/index.js`)));
  const main = await read("main", "index.js");
  const elsewhere = entries.flatMap(({ names }) => names);
  return [...entries, { ...main, names: main.names.filter((name) => !elsewhere.includes(name)) }];
}

/** Only the polyfills need a function's `length`, hidden methods, or an object in a template. The rest lowers shorter. */
const lowerLoosely: Plugin = {
  name: "lower-loosely",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.js$/ }, ({ path }) =>
      path.startsWith(fromRoot("dist/src/intl"))
        ? undefined
        : {
            contents: transformFileSync(path, {
              swcrc: false,
              jsc: {
                assumptions: {
                  ignoreFunctionLength: true,
                  ignoreToPrimitiveHint: true,
                  setClassMethods: true,
                },
              },
              env: {
                targets: { node: "20" },
                include: ["transform-classes", "transform-parameters", "transform-template-literals"],
              },
            }).code,
          },
    ),
};

/** The light entry has the names of others, so each entry's exports are told apart by its index. */
const exportedAs = (name: string, entry: number) => `${name}_${entry}`;

/** The whole library as one ES5 script, which ends in a list of each entry's exports. */
async function bundleAll(entries: readonly { path: string; names: string[] }[]): Promise<string> {
  const contents = entries
    .map(
      ({ path, names }, index) =>
        `export { ${names.map((name) => `${name} as ${exportedAs(name, index)}`)} } from "./dist/src/${path}";`,
    )
    .join("\n");
  const stdin = { contents, resolveDir: fromRoot() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    format: "esm",
    plugins: [lowerLoosely],
  });
  const [library, exported = ""] = outputFiles[0]?.text.split(/^export \{/m) ?? [];
  const declaredAs = (name: string, entry: number) =>
    new RegExp(`(\\w+) as ${exportedAs(name, entry)}\\b`).exec(exported)?.[1];
  const lists = entries.map(
    ({ names }, index) => `var entry${index} = [${names.map((name) => declaredAs(name, index))}];`,
  );
  return lowerToEs5(library + lists.join("\n"));
}

export async function writeRuntime(): Promise<void> {
  const entries = await readEntries();
  const script = await bundleAll(entries);
  const declarations = declarationsOf(script);
  const reached = declarations.splice(-entries.length).map((list) => reachedFrom(list, declarations));
  const minified = minifyEach(script);
  const shortNames = minified.splice(-entries.length).map(({ uses }) => uses);

  const variables = declarations.map((declaration, index) => ({
    ...(minified[index] ?? declaration),
    features: entries.filter((_, entry) => reached[entry]?.has(declaration)).map(({ feature }) => feature),
    readEarly: isReadEarly(declaration, index, declarations),
  }));
  const written = variables.filter(({ code }) => code);

  const runtime: Runtime = {
    licences: ["LICENSE", "NOTICE"].map((name) => readFileSync(fromRoot(name), "utf8")).join("\n"),
    declarations: [
      // QML warns of each name that stands before its declaration.
      ...written.filter(({ readEarly }) => readEarly).map(({ name, features }) => ({ code: name, features })),
      ...written.map(({ name, code, features }) => ({ code: `${name}=${code}`, features })),
    ],
    exports: Object.fromEntries(
      entries.map(({ feature, names }, entry) => [
        feature,
        Object.fromEntries(names.map((name, index) => [name, shortNames[entry]?.[index] ?? name])),
      ]),
    ),
  };
  writeBuilt("dist/es5/runtime.json", JSON.stringify(runtime));
}
