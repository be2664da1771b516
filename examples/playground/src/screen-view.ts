import { RelativeFormatter, type RelativeLocale } from "cldr-duration";
import { literal } from "./code.js";
import { SCREEN_NOW, type Screen } from "./screens.js";
import type { View } from "./view.js";

export function screenView({ options, code, dates }: Screen): View {
  const formatterFor = (locale: RelativeLocale) =>
    new RelativeFormatter(locale, { ...options, timeZone: "UTC" });
  return {
    styles: [],
    cells: (locale) =>
      Object.entries(dates).map(([label, date]) => ({
        label,
        parts: [{ value: formatterFor(locale).format(date, SCREEN_NOW) }],
      })),
    code(locale) {
      const formatter = formatterFor(locale);
      const calls = Object.values(dates).map(
        (date) =>
          `console.log(formatter.format(${literal(date)}, now)); // ${literal(formatter.format(date, SCREEN_NOW))}`,
      );
      return `import { RelativeFormatter } from "cldr-duration/relative";
import { relative as locale } from "cldr-duration/locale/${locale.tag}";

const formatter = new RelativeFormatter(locale, {
${[...code, 'timeZone: "UTC",'].map((line) => `  ${line}`).join("\n")}
});
const now = "${SCREEN_NOW}";

${calls.join("\n")}`;
    },
  };
}
