import { transformSync } from "esbuild";
import type { Plugin } from "rolldown";

/**
 * Property names that no caller and no built-in uses, and that are never looked up from a string.
 * An app's minifier cannot know that, so the build shortens them. The tests run on the build.
 */
const PRIVATE_NAMES = `
  counts rule mode printRounded isDigital plain printer print kept fieldText settings applyTo
  applyToQuotient basis maxDigits ruleFor smallest plural lists numbers separator padded pair
  opening middle closing afterPair afterClosing system digits groupSizes time symbols foreignSymbols
  systems language script region variants rest choice request likely hints aliases scripts parents
  styles showsZero firstNumeric partition resolveLocale readRequests supported owner slots`
  .trim()
  .split(/\s+/);

const LETTERS = "tnerioasucfldmphgvybxwkjzqTNERIOASUCFLDMPHGVYBXWKJZQ";

/** The same short name in every file. */
const mangleCache = Object.fromEntries(
  PRIVATE_NAMES.map((name, index) => [name, LETTERS[index] ?? `_${LETTERS[index - LETTERS.length]}`]),
);

const mangleProps = new RegExp(`^(${PRIVATE_NAMES.join("|")})$`);

/** A name that also stands in quotes may be looked up by that string, which would then miss. */
const QUOTED_NAME = new RegExp(`"(${PRIVATE_NAMES.join("|")})"`);

function shorten(source: string, id: string): string {
  const { code } = transformSync(source, {
    loader: "ts",
    charset: "utf8",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    mangleProps,
    mangleCache,
  });
  const quoted = QUOTED_NAME.exec(code);
  if (quoted) throw new Error(`${id}: ${quoted[0]} is listed as a private name, but is used as a string`);
  return code;
}

export const shortenPrivateNames: Plugin = {
  name: "shorten-private-names",
  transform: {
    filter: { id: /\.ts$/ },
    handler: (source, id) => ({ code: shorten(source, id), moduleType: "js" }),
  },
};
