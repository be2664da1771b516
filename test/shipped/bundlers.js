// Each tool with its default settings for production. A setting that is changed says why.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { requireTool } from "../../scripts/install.js";
import { metroConfig } from "../../scripts/metro.js";

const load = (name) => requireTool("bundlers")(name);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const likeWebpack = (name) => async (apps, folder) => {
  const bundle = promisify(load(name));
  for (const { entry, outDir } of apps) {
    // Node has no script elements to load a chunk with.
    const output = { path: outDir, chunkFormat: "commonjs", chunkLoading: "require" };
    const stats = await bundle({ mode: "production", context: folder, entry, output });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  }
};

const withRollup = (minifier) => async (apps) => {
  const { nodeResolve } = load("@rollup/plugin-node-resolve");
  for (const { entry, outDir } of apps) {
    const bundle = await load("rollup").rollup({ input: entry, plugins: [nodeResolve(), await minifier()] });
    await bundle.write({ dir: outDir, entryFileNames: "main.js" });
    await bundle.close();
  }
};

/** swc only minifies. It gets Rollup's bundle, in whose single scope it can inline across modules. */
async function swcPlugin() {
  const { minify } = await import("@swc/core");
  return { name: "swc", renderChunk: (code) => minify(code, { module: true, compress: true, mangle: true }) };
}

async function withVite(apps, folder) {
  const { build } = await import("vite");
  for (const { entry, outDir } of apps) {
    const rolldownOptions = { input: entry, output: { entryFileNames: "main.js" } };
    // Node has no link elements to preload a chunk with.
    await build({
      root: folder,
      logLevel: "error",
      build: { outDir, rolldownOptions, modulePreload: false },
    });
  }
}

async function withEsbuild(apps) {
  const { build } = await import("esbuild");
  for (const { entry, outDir } of apps)
    await build({ entryPoints: { main: entry }, outdir: outDir, bundle: true, minify: true });
}

async function withMetro(apps, folder) {
  // Metro minifies each module by itself, so the apps can share what it made of one.
  const config = await metroConfig(folder, { cacheStores: [new Map()].map(asMetroCache) });
  const server = await requireTool("engines")("metro").runMetro(config, { watch: false });
  const options = {
    ...server.constructor.DEFAULT_BUNDLE_OPTIONS,
    platform: "android",
    dev: false,
    minify: true,
  };
  try {
    for (const { entry, outDir } of apps)
      write(join(outDir, "main.js"), (await server.build({ ...options, entryFile: entry })).code);
  } finally {
    await server.end();
  }
}

const asMetroCache = (map) => ({
  get: (key) => map.get(key.toString("hex")),
  set: (key, value) => map.set(key.toString("hex"), value),
});

/**
 * `build(apps, folder)` bundles each app's `entry` by itself, as main.js in its `outDir`.
 * `type` is the kind of module that Node must take that for. The slowest come first.
 */
export const BUNDLERS = {
  Metro: { type: "commonjs", build: withMetro },
  webpack: { type: "commonjs", build: likeWebpack("webpack") },
  terser: { type: "module", build: withRollup(() => load("@rollup/plugin-terser")()) },
  swc: { type: "module", build: withRollup(swcPlugin) },
  Rspack: { type: "commonjs", build: likeWebpack("@rspack/core") },
  Vite: { type: "module", build: withVite },
  esbuild: { type: "commonjs", build: withEsbuild },
};
