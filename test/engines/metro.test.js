import { basename } from "node:path";
import { expect, test } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { runHermes, runNode } from "../../scripts/engines.js";
import { bundleWithMetro } from "../../scripts/metro.js";
import { METRO_APPS } from "../../scripts/metro-size.js";
import { testSizes } from "../support/sizes.js";

const APP = `
import { DurationFormatter } from "cldr-duration/duration";
import { humanize } from "cldr-duration/humanize";
import { installDurationFormat } from "cldr-duration/intl";
import { dative } from "cldr-duration/cases/de";
import { relative as ru } from "cldr-duration/locale/ru";
import { matchLocale } from "cldr-duration/match";
import { durationBetween } from "cldr-duration/between";
import { installRelativeTimeFormat } from "cldr-duration/intl/relative";
import { parseLocalizedDuration } from "cldr-duration/parse";
import { humanizeRange } from "cldr-duration/range";
import { formatRelative } from "cldr-duration/relative";
import { customizeLocale } from "cldr-duration/customize";
import spelled from "cldr-duration/spelled/ru";

installDurationFormat([ru]);
print(escape(new DurationFormatter(ru).format({ hours: 1, minutes: 2 })));
print(escape(humanize("P2D", matchLocale("gsw_CH", [ru, dative]))));
print(escape(new Intl.DurationFormat("ru-RU", { style: "digital" }).format({ seconds: 7 })));
installRelativeTimeFormat([ru]);
print(escape(new Intl.RelativeTimeFormat("ru").format(2, "day")));
print(escape(formatRelative(0, ru, { now: 7500000, maxUnits: 2 })));
print(escape(humanizeRange("PT5M", parseLocalizedDuration("10 минут", ru), ru)));
print(parseLocalizedDuration("сорок пять минут", ru, { spelled }).minutes);
print(durationBetween("2008-06-15", "2026-06-15").years);
const own = customizeLocale(ru, { relative: { compact: { now: "только что" } } });
const steps = [{ below: 3600000 }, { text: (date) => date.toISOString().slice(0, 10) }];
const feed = { style: "compact", frame: "none", nowBelow: 60000, capitalize: true, steps, now: 7500000 };
print(escape([7499000, 7200000, 0].map((date) => formatRelative(date, own, feed)).join()));
`;

const MINI_APP = `
import { formatRelative, humanize } from "cldr-duration/mini";
import { relative as de } from "cldr-duration/locale/de";

print(humanize(7440000, de));
print(formatRelative(0, de, { now: 7440000 }));
`;

test.each([true, false])("the light entry is one file (exports: %s)", async (packageExports) => {
  const { code, modules } = await bundleWithMetro(MINI_APP, { packageExports });
  expect(
    modules.filter((path) => /dist\/(src|react-native)\//.test(path)).map((path) => basename(path)),
  ).toEqual(["mini.js"]);
  expect(await runHermes(code)).toEqual(["2 Stunden, 4 Minuten", "vor 2 Stunden"]);
});

test.each([true, false])(
  "Metro bundles only the app's locales, and Hermes runs it (exports: %s)",
  async (packageExports) => {
    const { code, modules } = await bundleWithMetro(APP, { packageExports });
    const namesIn = (folder) =>
      modules.filter((path) => path.includes(folder)).map((path) => basename(path).replace(/[-.].*/, ""));

    expect(namesIn("cldr-duration/locale/")).toEqual(["ru"]);
    expect(namesIn("cldr-duration/durations/").sort()).toEqual(["de", "ru"]);
    expect(namesIn("/generated/units/")).toEqual([]);
    expect(namesIn("/generated/plurals/")).toHaveLength(2);
    expect(code).not.toMatch(/CHF|groupingSeparator/);
    expect((await runHermes(code)).map(unescape)).toEqual([
      "1 час 2 минуты",
      "2 Tagen",
      "0:00:07",
      "через 2 дня",
      "2 часа и 5 минут назад",
      "5–10 минут",
      "45",
      "18",
      "Только что,5 мин,1970-01-01",
    ]);
  },
);

const ACROSS_ENTRIES = `
import { Precision } from "cldr-duration/number";
import { installDurationFormat } from "cldr-duration/intl";
import { customizeLocale, formatDuration } from "cldr-duration";
import de from "cldr-duration/durations/de";
import sameDe from "cldr-duration/locale/de";
const { humanize } = require("cldr-duration/humanize");
const en = require("cldr-duration/durations/en").default;
const mine = customizeLocale(de, { units: { long: { hours: "{0} Std." } } });
print(de === sameDe);
print(humanize(5400000, mine, { maxUnits: 1, precision: Precision.fixedFraction(2) }));
print(formatDuration({ hours: 1 }, en, { precision: Precision.fixedFraction(1) }));
installDurationFormat([de]);
require("cldr-duration/intl").installDurationFormat([en]);
print(new Intl.DurationFormat("en", { style: "long" }).format({ days: 2 }));
`;

test.each([true, false])(
  "locales, precisions and polyfills work across entries (exports: %s)",
  async (packageExports) => {
    const { code } = await bundleWithMetro(ACROSS_ENTRIES, { packageExports });
    expect(await runHermes(code)).toEqual(["true", "1,50 Std.", "1.0 hours", "2 days"]);
  },
);

test.each(METRO_APPS)("$name prints on Hermes what it does on Node", async ({ app }) => {
  const { code } = await bundleWithMetro(app);
  expect(await runHermes(code)).toEqual(await runNode(bundleApp(app)));
});

testSizes("Metro");
