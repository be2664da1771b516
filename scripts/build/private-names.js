// An app's minifier cannot shorten the name of a property, since it does not know who else reads it.
// The build knows that of these, so the source keeps its plain names and an app does not pay for them.

import { transform } from "esbuild";

// These are properties that only the library reads and writes. None may be public, or belong to an object
// of the host or of another library. Nor may code look one up by a string.

/** Those of a locale's data, and others that objects of any group may have. */
const SHARED = [
  "before",
  "last",
  "position",
  "settings",
  "symbols",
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
  "singleUnits",
  "spellings",
  "system",
  "wholeCountUnits",
];

/** No object may have names of two of these groups, since they get the same letters. */
const GROUPS = {
  printing: [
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
    "scaledIncrement",
    "setsLengths",
    "smaller",
    "snapshot",
    "textsByFormat",
    "unitSettings",
    "cachedFuture",
    "cachedPast",
    "countsDates",
    "firstWeekday",
    "ownSteps",
    "printCount",
    "printItem",
  ],
  parsing: [
    "clockParts",
    "counts",
    "ends",
    "finder",
    "followsSeparator",
    "grouped",
    "hasLocalMark",
    "isConjunction",
    "isField",
    "isLikeM",
    "isShortened",
    "isSpaced",
    "joins",
    "latinUnits",
    "mayHaveSign",
    "mayLackWord",
    "notations",
    "unitOrder",
    "ownUnits",
    "numeral",
    "numeralIndex",
    "numerals",
    "rangeWord",
    "replacements",
    "shortClock",
    "spelling",
    "startOf",
    "starts",
    "vocabulary",
    "wordStart",
  ],
  finding: [
    "allWords",
    "betweenJoiner",
    "endsInOpening",
    "fillers",
    "following",
    "hoursInWords",
    "indexes",
    "joiner",
    "longWords",
    "meanings",
    "notation",
    "opening",
    "ownerOfFraction",
    "parser",
    "startsWithAnd",
    "startsWithJoiner",
  ],
};

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** By private name. Every file gets the same table, since they read each other's objects. */
export const SHORT_NAMES = Object.fromEntries(
  Object.values(GROUPS).flatMap((names) =>
    [...SHARED, ...names].map((name, index) => [name, LETTERS[index] ?? name]),
  ),
);
const PRIVATE_NAMES = Object.keys(SHORT_NAMES);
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
