import { SIZE_BUDGETS } from "../scripts/bundle-size.js";

/** The least app that prints one Russian duration with each library. */
export const APPS = {
  ...Object.fromEntries(SIZE_BUDGETS.map(({ name, app }) => [`\`${name}\``, app])),
  "humanize-duration": `import humanizeDuration from "humanize-duration";
    print(humanizeDuration(3720000, { language: "ru" }));`,
  "date-fns": `import { formatDuration } from "date-fns/formatDuration";
    import { ru } from "date-fns/locale/ru";
    print(formatDuration({ hours: 1, minutes: 2 }, { locale: ru }));`,
  "pretty-ms (English)": `import prettyMs from "pretty-ms";
    print(prettyMs(3720000, { verbose: true }));`,
  FormatJS: `import { FormatJsDurationFormat } from "./bench/formatjs.js";
    print(new FormatJsDurationFormat("ru").format({ hours: 1, minutes: 2 }));`,
};
