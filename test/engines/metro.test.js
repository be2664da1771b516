import { basename } from "node:path";
import { expect, test } from "vitest";
import { runHermes } from "../../scripts/engines.js";
import { bundleWithMetro } from "../../scripts/metro.js";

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

installDurationFormat([ru]);
print(escape(new DurationFormatter(ru).format({ hours: 1, minutes: 2 })));
print(escape(humanize("P2D", matchLocale("gsw_CH", [ru, dative]))));
print(escape(new Intl.DurationFormat("ru-RU", { style: "digital" }).format({ seconds: 7 })));
installRelativeTimeFormat([ru]);
print(escape(new Intl.RelativeTimeFormat("ru").format(2, "day")));
print(escape(formatRelative(0, ru, { now: 7500000, maxUnits: 2 })));
print(escape(humanizeRange("PT5M", parseLocalizedDuration("10 минут", ru), ru)));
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

test.each([true, false])(
  "the light entry brings none of the full formatters (exports: %s)",
  async (packageExports) => {
    const { code, modules } = await bundleWithMetro(MINI_APP, { packageExports });
    expect(modules.filter((path) => path.includes("/src/mini/"))).not.toEqual([]);
    expect(
      modules.filter((path) =>
        /\/src\/(amount|cache|duration|humanize|number|relative)\/|\/print\/print\./.test(path),
      ),
    ).toEqual([]);
    expect(await runHermes(code)).toEqual(["2 Stunden, 4 Minuten", "vor 2 Stunden"]);
  },
);

test.each([true, false])(
  "Metro bundles only the app's locales, and Hermes runs it (exports: %s)",
  async (packageExports) => {
    const { code, modules } = await bundleWithMetro(APP, { packageExports });
    const namesIn = (folder) =>
      modules.filter((path) => path.includes(folder)).map((path) => basename(path).replace(/[-.].*/, ""));

    expect(namesIn("cldr-duration/locale/").sort()).toEqual(["de", "ru"]);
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
      "18",
      "Только что,5 мин,1970-01-01",
    ]);
  },
);
