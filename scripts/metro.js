import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, requireTool } from "./install.js";
import { inTemporaryFolder } from "./temporary-folder.js";
import { writeApp } from "./write-app.js";

/**
 * Makes a folder a React Native project, and returns Metro's settings for it.
 * @param {string} folder
 * @param {object} changes
 */
export async function metroConfig(folder, changes) {
  const load = requireTool("engines");
  const tools = install("tools/engines");
  const { getDefaultConfig, mergeConfig } = load("metro-config");
  const babel = { presets: [load.resolve("@react-native/babel-preset")] };
  writeFileSync(join(folder, "babel.config.js"), `module.exports = ${JSON.stringify(babel)};`);
  const settings = {
    projectRoot: folder,
    watchFolders: [folder, tools],
    cacheStores: [],
    fileMapCacheDirectory: folder,
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      nodeModulesPaths: [tools],
      useWatchman: false,
      // Both of these are as @react-native/metro-config sets them.
      resolverMainFields: ["react-native", "browser", "main"],
      unstable_conditionNames: ["react-native"],
    },
    transformer: { enableBabelRCLookup: true },
  };
  return mergeConfig(await getDefaultConfig(folder), settings, changes);
}

/**
 * Bundles and minifies an app as React Native does, and lists the modules that went in.
 * @param {string} source
 * @param {{ packageExports?: boolean }} [options] Whether Metro reads `exports`.
 */
export function bundleWithMetro(source, { packageExports = true } = {}) {
  return inTemporaryFolder(async (folder) => {
    writeApp(folder, { "index.js": source });
    /** @type {Set<string>} */
    const modules = new Set();
    const config = await metroConfig(folder, {
      resolver: { unstable_enablePackageExports: packageExports },
      serializer: {
        processModuleFilter: (/** @type {{ path: string }} */ { path }) =>
          modules.add(path.replaceAll("\\", "/")),
      },
    });
    /** @type {{ code: string }} */
    const { code } = await requireTool("engines")("metro").runBuild(config, {
      entry: join(folder, "index.js"),
      platform: "android",
      minify: true,
    });
    return { code, modules: [...modules] };
  });
}
