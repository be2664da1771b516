import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { fromRoot } from "./paths.js";

/** What each budget is measured on: an app that uses one feature with one locale. */
export const SIZE_BUDGETS = [
  {
    name: "DurationFormatter",
    budget: 4450,
    app: `import { DurationFormatter } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(new DurationFormatter(ru).format({ hours: 1, minutes: 2 }));`,
  },
  {
    name: "humanize",
    budget: 7850,
    app: `import { humanize } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(humanize(3720000, ru, { precision: 1 }));`,
  },
  {
    name: "installDurationFormat",
    budget: 8450,
    app: `import { installDurationFormat } from "cldr-duration/intl";
      import ru from "cldr-duration/locale/ru";
      installDurationFormat([ru]);
      print(new Intl.DurationFormat("ru").format({ hours: 1, minutes: 2 }));`,
  },
];

/**
 * Bundles an app's source against the built package, as one minified script.
 * @param {string} contents
 * @param {import("esbuild").BuildOptions} [options]
 */
export function bundleApp(contents, options = {}) {
  const stdin = { contents, resolveDir: fromRoot() };
  return (
    buildSync({ stdin, bundle: true, minify: true, ...options, write: false }).outputFiles[0]?.text ?? ""
  );
}

/** @param {string} script */
export function gzipSize(script) {
  return gzipSync(script, { level: 9 }).length;
}
