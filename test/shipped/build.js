// node build.js <bundler> <folder> builds each app of <folder>/apps into <folder>/<bundler>/<app>/.
// It has a process of its own, so that two bundlers run at once and none sees the test runner.

import { readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { BUNDLERS } from "./bundlers.js";

const [name, folder] = process.argv.slice(2);
const { build, type } = BUNDLERS[name];
const apps = readdirSync(join(folder, "apps")).map((file) => ({
  entry: join(folder, "apps", file),
  outDir: join(folder, name, basename(file, ".js")),
}));

await build(apps, folder);
writeFileSync(join(folder, name, "package.json"), JSON.stringify({ type }));
