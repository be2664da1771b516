import { defineConfig } from "vitest/config";
import { BUILT_FOLDERS } from "./scripts/build/layout.js";

const isBuilt = new RegExp(`(?<!/test)/(${BUILT_FOLDERS.join("|")})/[^/]+\\.js$|/dist/`);

/** These need tools that `npm test` does not install, and each has an npm script of its own. */
const HEAVY = ["install", "values", "engines", "browser", "shipped"];

const project = (name, test) => ({
  test: {
    name,
    // The built package runs in Node as it is, without Vite's transforms.
    server: { deps: { external: [isBuilt] } },
    ...test,
  },
});

export default defineConfig({
  test: {
    projects: [
      project("product", {
        include: ["test/**/*.test.js"],
        exclude: HEAVY.map((name) => `test/${name}/**`),
        setupFiles: ["test/support/setup.js"],
        // Vitest would leave one of two cores idle.
        maxWorkers: "100%",
        testTimeout: 120_000,
        hookTimeout: 300_000,
      }),
      ...HEAVY.map((name) =>
        project(name, {
          include: [`test/${name}/*.test.js`],
          fileParallelism: false,
          maxConcurrency: 2,
          testTimeout: 600_000,
          hookTimeout: 900_000,
        }),
      ),
    ],
  },
});
