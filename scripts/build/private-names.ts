import { transformSync } from "esbuild";
import type { Plugin } from "rolldown";

/**
 * Property names that no caller and no built-in uses, and that are never looked up from a string.
 * An app's minifier cannot know that, so the build shortens them. The tests run on the build.
 */
const PRIVATE_NAMES = `
  counts rule mode show digital plain printer print kept fieldText settings applyTo
  applyToQuotient basis maxDigits ruleFor smallest plural lists numbers separator padded pair
  opening middle closing afterPair afterClosing system digits groupSizes time symbols foreignSymbols
  systems language script region variants rest choice request likely hints aliases scripts parents
  styles always firstNumeric partition resolveLocale readRequests supported owner slots magnitude`
  .trim()
  .split(/\s+/);

const LETTERS = "tnerioasucfldmphgvybxwkjzqTNERIOASUCFLDMPHGVYBXWKJZQ";

/** The same short name in every file. */
const mangleCache = Object.fromEntries(
  PRIVATE_NAMES.map((name, index) => [name, LETTERS[index] ?? `_${LETTERS[index - LETTERS.length]}`]),
);

const mangleProps = new RegExp(`^(${PRIVATE_NAMES.join("|")})$`);

export const shortenPrivateNames: Plugin = {
  name: "shorten-private-names",
  transform: {
    filter: { id: /\.ts$/ },
    handler: (source) => ({
      code: transformSync(source, {
        loader: "ts",
        charset: "utf8",
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
        mangleProps,
        mangleCache,
      }).code,
      moduleType: "js",
    }),
  },
};
