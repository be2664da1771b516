import { execFileSync } from "node:child_process";
import {
  findDurations,
  formatDuration,
  formatRelative,
  humanize,
  humanizeRange,
  Precision,
  parseDurationRange,
  parseLocalizedDuration,
} from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { loadLocale } from "cldr-duration/locales";
import { humanize as miniHumanize } from "cldr-duration/mini";
import { expect, test } from "vitest";
import { FORTY_LOCALES, OPTION_SETS, withIncrement } from "../../bench/in-turn.js";
import { tagsIn } from "../../scripts/build/layout.js";
import { fromRoot } from "../../scripts/paths.js";

/** Copies of some locales, and the count of formatters that a job builds for them: each reads its locale's data. */
function watch(originals) {
  let reads = 0;
  const read = (original) => () => {
    reads++;
    return original.data;
  };
  return {
    locales: originals.map((original) => Object.create(original, { data: { get: read(original) } })),
    buildsAny(job) {
      const before = reads;
      job();
      return reads > before;
    },
  };
}

const CALLS = {
  humanize: (locale, options) => humanize(3_725_000, locale, options),
  humanizeRange: (locale, options) => humanizeRange(6e4, 12e4, locale, options),
  formatDuration: (locale, options) => formatDuration({ hours: 1 }, locale, options),
  formatRelative: (locale, options) => formatRelative(0, locale, { ...options, now: 6e4 }),
};

test.each(Object.entries(CALLS))(
  "%s builds nothing twice for 40 locales with 27 sets of options",
  (_, call) => {
    const { locales, buildsAny } = watch(FORTY_LOCALES);
    const round = () => {
      for (const options of OPTION_SETS) for (const locale of locales) call(locale, { ...options });
    };
    expect([buildsAny(round), buildsAny(round)]).toEqual([true, false]);
  },
);

test("nor for every locale in turn", async () => {
  const { locales, buildsAny } = watch(await Promise.all(tagsIn("locale").map(loadLocale)));
  const round = () => locales.map((locale) => humanize(3_725_000, locale));
  expect([buildsAny(round), buildsAny(round)]).toEqual([true, false]);
});

test("nor for twenty locales that have one tag", () => {
  const { locales, buildsAny } = watch(Array(20).fill(en));
  const round = () => locales.map((locale) => humanize(3_725_000, locale));
  expect([buildsAny(round), buildsAny(round)]).toEqual([true, false]);
});

test.each([
  withIncrement,
  () => ({ precision: Precision.increment("0.50").withMinFraction(1) }),
  () => ({ precision: Precision.maxFraction(1).withSignificantDigits(1, 3, "relaxed") }),
  () => ({ precision: Precision.fixedFraction(2).trailingZeroDisplay("hideIfWhole") }),
  () => ({ precision: Precision.currency("cash").withCurrency("CHF") }),
  () => ({ precision: Precision.unlimited() }),
])("nor for a Precision that is written in the call: %s", (optionsOf) => {
  const { locales, buildsAny } = watch([en]);
  const call = () => humanize(3_725_000, locales[0], optionsOf());
  expect([buildsAny(call), buildsAny(call)]).toEqual([true, false]);
});

test("precisions that differ in any argument stay apart", () => {
  const print = (precision) => humanize(4_444_000, en, { units: ["hours"], precision });
  const refined = (priority) => Precision.maxFraction(1).withSignificantDigits(1, 3, priority);
  expect(
    [refined("relaxed"), refined("strict"), Precision.increment(0.5), Precision.increment("0.50")].map(print),
  ).toEqual(["1.23 hours", "1.2 hours", "1.0 hours", "1.00 hours"]);
});

test.each([parseLocalizedDuration, parseDurationRange, findDurations].map((read) => [read]))(
  "reading builds nothing twice for the same words, and follows a change to them",
  (read) => {
    const { locales, buildsAny } = watch([en]);
    const call = () => read("2 sols", locales[0], { words: { days: ["sols"] } });
    expect([buildsAny(call), buildsAny(call)]).toEqual([true, false]);

    const words = { days: ["sols"] };
    expect(JSON.stringify(read("2 sols", en, { words }))).toContain('"days":2');
    words.days[0] = "tides";
    expect(JSON.stringify(read("2 tides", en, { words }))).toContain('"days":2');
    words.dais = ["sols"];
    expect(() => read("2 tides", en, { words })).toThrow("dais");
  },
);

test("the light entry works a common field out once for 40 locales in two styles", () => {
  let rules = 0;
  const counted = (plural) => (digits) => {
    rules++;
    return plural(digits);
  };
  const locales = FORTY_LOCALES.map(({ tag, data }) => ({
    tag,
    data: { ...data, plural: counted(data.plural) },
  }));
  for (let round = 0; round < 3; round++)
    for (const locale of locales)
      for (const style of ["long", "narrow"]) miniHumanize(6e4, locale, { style });
  expect(rules).toBe(40 * 2);
});

test("ever-new options, precisions and locales do not grow the heap", () => {
  const script = `import { customizeLocale, formatRelative, humanize, parseLocalizedDuration, Precision } from "cldr-duration";
    import { humanize as mini } from "cldr-duration/mini";
    import { relative as en } from "cldr-duration/locale/en";
    const heapAfter = (from, to) => {
      for (let call = from; call < to; call++) {
        humanize(call, en, { placeholder: "none " + call, precision: Precision.increment(call + 1) });
        formatRelative(0, en, { now: call, nowBelow: call });
        if (call % 20) continue;
        const own = customizeLocale(en, {});
        humanize(call, own);
        mini(call, own);
        parseLocalizedDuration("5 min", en, { words: { days: [String(call).replace(/\\d/g, (digit) => "abcdefghij"[digit])] } });
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    const early = heapAfter(0, 10_000);
    console.log(heapAfter(10_000, 30_000) - early);`;
  const growth = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "--eval", script], {
    cwd: fromRoot(),
  });
  // Twenty thousand formatters would take some 50 MB. The engine's own compiled code moves the heap a little.
  expect(Number(growth)).toBeLessThan(1e6);
});
