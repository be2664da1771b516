import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { fromRoot } from "./paths.js";

/** For each feature, an app that uses it with one locale. */
export const FEATURE_APPS = [
  {
    name: "DurationFormatter",
    prints: "1 час 2 минуты",
    app: `import { DurationFormatter } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(new DurationFormatter(ru).format({ hours: 1, minutes: 2 }));`,
  },
  {
    name: "humanize",
    prints: "1 час 2 минуты",
    app: `import { humanize } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(humanize(3720000, ru, { precision: 1 }));`,
  },
  {
    name: "Humanizer",
    prints: "1 час 2 минуты",
    app: `import { Humanizer } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(new Humanizer(ru).format(3720000));`,
  },
  {
    name: "installDurationFormat",
    prints: "1 ч 2 мин",
    app: `import { installDurationFormat } from "cldr-duration/intl";
      import ru from "cldr-duration/locale/ru";
      installDurationFormat([ru]);
      print(new Intl.DurationFormat("ru").format({ hours: 1, minutes: 2 }));`,
  },
  {
    name: "formatRelative",
    prints: "2 часа назад",
    app: `import { formatRelative } from "cldr-duration";
      import { relative as ru } from "cldr-duration/locale/ru";
      print(formatRelative(Date.now() - 7200000, ru));`,
  },
  {
    name: "RelativeFormatter",
    prints: "2 часа назад",
    app: `import { RelativeFormatter } from "cldr-duration";
      import { relative as ru } from "cldr-duration/locale/ru";
      print(new RelativeFormatter(ru).format(Date.now() - 7200000));`,
  },
  {
    name: "installRelativeTimeFormat",
    prints: "2 часа назад",
    app: `import { installRelativeTimeFormat } from "cldr-duration/intl/relative";
      import { relative as ru } from "cldr-duration/locale/ru";
      installRelativeTimeFormat([ru]);
      print(new Intl.RelativeTimeFormat("ru").format(-2, "hour"));`,
  },
  {
    name: "DurationParser",
    prints: '{"hours":1,"minutes":2}',
    app: `import { DurationParser } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(JSON.stringify(new DurationParser(ru).parse("1 час 2 минуты")));`,
  },
  {
    name: "findDurations",
    prints: '[{"index":7,"length":11,"from":{"minutes":10},"to":{"minutes":15}}]',
    app: `import { findDurations } from "cldr-duration";
      import ru from "cldr-duration/locale/ru";
      print(JSON.stringify(findDurations("Варить 10-15 минут.", ru)));`,
  },
  {
    name: "matchTag",
    prints: "ru",
    app: `import { matchTag } from "cldr-duration";
      print(matchTag("ru-RU", ["en", "ru"]));`,
  },
  {
    name: "humanize of mini",
    prints: "1 час 2 минуты",
    app: `import { humanize } from "cldr-duration/mini";
      import ru from "cldr-duration/locale/ru";
      print(humanize(3720000, ru));`,
  },
  {
    name: "formatRelative of mini",
    prints: "2 часа назад",
    app: `import { formatRelative } from "cldr-duration/mini";
      import { relative as ru } from "cldr-duration/locale/ru";
      print(formatRelative(Date.now() - 7200000, ru));`,
  },
];

/**
 * Bundles an app's source against the built package, as one minified script.
 * @param {string} contents
 * @param {import("esbuild").BuildOptions} [options]
 */
export function bundleApp(contents, options = {}) {
  /** @type {import("esbuild").StdinOptions} */
  const stdin = { contents, resolveDir: fromRoot(), loader: options.jsx ? "tsx" : "js" };
  return (
    buildSync({ stdin, bundle: true, minify: true, ...options, write: false }).outputFiles[0]?.text ?? ""
  );
}

/** @param {string} script */
export function gzipSize(script) {
  return gzipSync(script, { level: 9 }).length;
}
