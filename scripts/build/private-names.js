// An app's minifier cannot shorten the name of a property, since it does not know who else reads it.
// The build knows that of these, so the source keeps its plain names and an app does not pay for them.

import { transform } from "esbuild";

/**
 * Properties that only the library reads and writes. None may be public, or belong to an object of the
 * host or of another library. Nor may code look one up by a string.
 */
const PRIVATE_NAMES = [
  // A locale's data
  "aliases",
  "baseUnits",
  "clockSeparator",
  "distinctWords",
  "foreignSymbols",
  "framesDuration",
  "groupSizes",
  "hints",
  "lists",
  "numbers",
  "paddedClocks",
  "plural",
  "script",
  "singleUnits",
  "spellings",
  "system",
  "wholeCountUnits",
  // Rounding and printing
  "adviceIfMissing",
  "applyTo",
  "bySignificance",
  "cachedScales",
  "cachedTexts",
  "clockUnits",
  "isLone",
  "isPlain",
  "layouts",
  "loneMilliseconds",
  "minGrouping",
  "minPlacesOf",
  "namedClockUnits",
  "nonZero",
  "ownMeasures",
  "padsClock",
  "placesAt",
  "resultUnits",
  "setsLengths",
  "smaller",
  "snapshot",
  "textsByFormat",
  "unitSettings",
  // Relative time
  "cachedFuture",
  "cachedPast",
  "countsDates",
  "firstWeekday",
  "ownSteps",
  "printCount",
  "printItem",
  // The parser
  "clockParts",
  "followsSeparator",
  "hasLocalMark",
  "isSpaced",
  "mayLackWord",
  "notations",
  "numeralIndex",
  "replacements",
  "shortClock",
  "spelling",
  "vocabulary",
];

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const FREE_NAMES = [...LETTERS, ...LETTERS.map((letter) => `_${letter}`)];

/** By private name. Every file gets the same table, since they read each other's objects. */
export const SHORT_NAMES = Object.fromEntries(
  PRIVATE_NAMES.map((name, index) => [name, FREE_NAMES[index] ?? name]),
);
const mangleProps = new RegExp(`^(${PRIVATE_NAMES.join("|")})$`);

/** @type {import("rolldown").Plugin} */
export const shortenPrivateNames = {
  name: "shorten-private-names",
  transform: {
    filter: {
      id: /(?<!playground)[\\/](src|generated)[\\/].*\.ts$/,
      code: new RegExp(`\\b(${PRIVATE_NAMES.join("|")})\\b`),
    },
    handler: async (source) =>
      (
        await transform(source, {
          loader: "ts",
          charset: "utf8",
          mangleProps,
          mangleCache: SHORT_NAMES,
          tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
        })
      ).code,
  },
};
