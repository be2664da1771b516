import { join } from "node:path";
import { install, requireTool } from "./install.js";
import { inTemporaryFolder } from "./temporary-folder.js";
import { writeApp } from "./write-app.js";

/**
 * Bundles and minifies an app as React Native does, and lists the modules that went in.
 * @param {string} source
 * @param {{ packageExports?: boolean }} [options] Whether Metro reads `exports`.
 */
export function bundleWithMetro(source, { packageExports = true } = {}) {
  const load = requireTool("engines");
  const tools = install("tools/engines");
  const { getDefaultConfig, mergeConfig } = load("metro-config");
  return inTemporaryFolder(async (folder) => {
    writeApp(folder, {
      "index.js": source,
      "babel.config.js": `module.exports = { presets: [${JSON.stringify(load.resolve("@react-native/babel-preset"))}] };`,
    });
    /** @type {Set<string>} */
    const modules = new Set();
    const config = mergeConfig(await getDefaultConfig(folder), {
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
        unstable_enablePackageExports: packageExports,
      },
      transformer: { enableBabelRCLookup: true },
      serializer: {
        processModuleFilter: (/** @type {{ path: string }} */ { path }) =>
          modules.add(path.replaceAll("\\", "/")),
      },
    });
    /** @type {{ code: string }} */
    const { code } = await load("metro").runBuild(config, {
      entry: join(folder, "index.js"),
      platform: "android",
      minify: true,
    });
    return { code, modules: [...modules] };
  });
}
