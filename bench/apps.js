import { FEATURE_APPS } from "../scripts/bundle-size.js";
import { command } from "../scripts/command.js";

/**
 * One that cannot run without the host's `Intl` has no `prints`, and is not timed.
 * @typedef {{ name: string, prints: string | undefined, app: string }} App
 */

/** The least app that does one job in Russian with each library, and what it prints. @type {App[]} */
export const APPS = [
  {
    name: "`compile`",
    prints: "1 час 2 минуты",
    app: `${command("compile --locale ru")}print(humanize(3720000));`,
  },
  {
    name: "`compile --relative`",
    prints: "2 часа назад",
    app: `${command("compile --locale ru --relative")}print(formatRelative(-7200000));`,
  },
  ...FEATURE_APPS.map(({ name, prints, app }) => ({ name: name.replace(/\w\w\w+/g, "`$&`"), prints, app })),
  {
    name: "pretty-ms (English)",
    prints: "1 hour 2 minutes",
    app: `import prettyMs from "pretty-ms";
      print(prettyMs(3720000, { verbose: true }));`,
  },
  {
    name: "humanize-duration",
    prints: "1 час, 2 минуты",
    app: `import humanizeDuration from "humanize-duration";
      print(humanizeDuration(3720000, { language: "ru" }));`,
  },
  {
    name: "date-fns, duration",
    prints: "1 час 2 минуты",
    app: `import { formatDuration } from "date-fns/formatDuration";
      import { ru } from "date-fns/locale/ru";
      print(formatDuration({ hours: 1, minutes: 2 }, { locale: ru }));`,
  },
  {
    name: "FormatJS, duration",
    prints: "1 ч 2 мин",
    app: `import { FormatJsDurationFormat } from "./bench/formatjs.js";
      print(new FormatJsDurationFormat("ru").format({ hours: 1, minutes: 2 }));`,
  },
  {
    name: "FormatJS, duration, alone",
    prints: undefined,
    app: `import { DurationFormat } from "@formatjs/intl-durationformat";
      print(new DurationFormat("ru").format({ hours: 1, minutes: 2 }));`,
  },
  {
    name: "timeago.js",
    prints: "2 часа назад",
    app: `import { format } from "timeago.js/esm/format.js";
      import ru from "timeago.js/esm/lang/ru.js";
      import { register } from "timeago.js/esm/register.js";
      register("ru", ru);
      print(format(Date.now() - 7200000, "ru"));`,
  },
  {
    name: "Day.js",
    prints: "2 часа назад",
    app: `import dayjs from "dayjs";
      import ru from "dayjs/locale/ru.js";
      import relativeTime from "dayjs/plugin/relativeTime.js";
      dayjs.extend(relativeTime);
      print(dayjs(Date.now() - 7200000).locale(ru).fromNow());`,
  },
  {
    name: "FormatJS, relative",
    prints: "2 часа назад",
    app: `import { FormatJsRelativeTimeFormat } from "./bench/formatjs-relative.js";
      print(new FormatJsRelativeTimeFormat("ru").format(-2, "hour"));`,
  },
];
