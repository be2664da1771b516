import { createContext, runInContext } from "node:vm";
import { relative as ru } from "cldr-duration/locale/ru";
import { expect, test, vi } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { requireTool } from "../../scripts/install.js";
import { deepFreeze, library } from "../support/library.js";

/** Each class with its options, a call's arguments, and the result. */
const USES = [
  ["DurationFormatter", {}, "format", [{ hours: 1, minutes: 2 }], "1 час 2 минуты"],
  ["Humanizer", {}, "format", [3_720_000], "1 час 2 минуты"],
  ["Humanizer", { hoursPerDay: 8 }, "format", [{ months: 1, hours: 9 }], "1 месяц 1 день 1 час"],
  ["RelativeFormatter", {}, "format", [0, 7_500_000], "2 часа назад"],
  [
    "RelativeFormatter",
    { maxUnits: 2, nowBelow: 5 },
    "format",
    ["1970-01-01 00:00Z", 7_500_000],
    "2 часа и 5 минут назад",
  ],
  ["RelativeFormatter", {}, "nextChange", [0, 130_000], 50_000],
  ["DurationParser", {}, "parse", ["1,5 часа"], { hours: 1, minutes: 30 }],
  ["NumberFormatter", {}, "format", [1.5], "1,5"],
];

const vue = requireTool("peers")("@vue/reactivity");
const WRAPPERS = { deepFreeze, "Vue's readonly": vue.readonly, "Vue's reactive": vue.reactive };

test.each(Object.keys(WRAPPERS))("formatters work under %s, with no warning", (wrapperName) => {
  const wrap = WRAPPERS[wrapperName];
  const warn = vi.spyOn(console, "warn");
  for (const [name, options, method, args, result] of USES) {
    const formatter = wrap(new library[name](wrap(ru), wrap(options)));
    expect([formatter[method](...args), formatter[method](...args)]).toEqual([result, result]);
  }
  expect(warn).not.toHaveBeenCalled();
});

// XS reaches what a closure holds too. Here the library's top-level variables and each formatter's state stand for that.
test("they and the one-call functions work once all that was made at load is frozen, as on Moddable XS", () => {
  const script = bundleApp(
    `import * as main from "cldr-duration";
    import { relative as ru } from "cldr-duration/locale/ru";
    var library = main, russian = ru;
    var formatters = ${JSON.stringify(USES)}.map((use) => new main[use[0]](ru, use[1]));
    var states = formatters.map((formatter) => formatter.getState?.());`,
    { format: "esm", minify: false, treeShaking: false },
  );
  const context = createContext();
  const evaluate = (code) => JSON.parse(runInContext(`JSON.stringify(${code})`, context));
  runInContext(`"use strict"; ${script}`, context);
  Object.values(context).forEach(deepFreeze);
  expect([context.recent, context.states[0].printer.cache]).toSatisfy((caches) =>
    caches.every(Object.isFrozen),
  );

  USES.forEach(([, , method, args, result], index) => {
    expect(evaluate(`formatters[${index}].${method}(...${JSON.stringify(args)})`)).toEqual(result);
  });
  expect(
    evaluate(`[
      library.humanize("PT90M", russian, { daysPerWeek: 5 }),
      library.formatDuration({ days: 2 }, russian),
      library.humanizeRange(6e4, 12e4, russian),
      library.formatRelative(0, russian, { now: 6e4 }),
      library.parseLocalizedDuration("5 мин", russian),
      library.findDurations("1 ч и 2 с половиной минуты", russian).length,
    ]`),
  ).toEqual(["1 час 30 минут", "2 дня", "1–2 минуты", "1 минуту назад", { minutes: 5 }, 1]);
});
