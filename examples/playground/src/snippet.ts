import type { Locale } from "cldr-duration";
import { type TypedAmount, toParts } from "./amount.js";
import type { ChosenOptions, Style } from "./options.js";

const objectLiteral = (entries: readonly string[]) => `{ ${entries.join(", ")} }`;

function amountCode(amount: TypedAmount): string {
  if (typeof amount !== "string")
    return objectLiteral(Object.entries(amount).map(([name, value]) => `${name}: ${value}`));
  return String(Number(amount)) === amount ? amount : JSON.stringify(amount);
}

/** A program that prints what the page shows for one locale and style. */
export function snippet(amount: TypedAmount, locale: Locale, style: Style, options: ChosenOptions): string {
  const call = typeof amount === "string" ? "humanize" : "formatDuration";
  const entries = style === "long" ? options.code : [`style: "${style}"`, ...options.code];
  const args = [amountCode(amount), "locale", ...(entries.length ? [objectLiteral(entries)] : [])];
  const parts = toParts(amount, locale, { ...options.values, style });
  return [
    `import { ${options.values.precision ? `${call}, Precision` : call} } from "cldr-duration";`,
    `import locale from "cldr-duration/locale/${locale.tag}";`,
    "",
    `${call}(${args.join(", ")});`,
    `// "${parts.map(({ value }) => value).join("")}"`,
  ].join("\n");
}
