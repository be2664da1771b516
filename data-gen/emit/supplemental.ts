import type { LanguageHints } from "../../src/locale/locale.js";
import { readAccentedLetters } from "../read/accents.js";
import { languageOf } from "../read/cldr.js";
import { readCurrencies } from "../read/currencies.js";
import type { RecordedSymbols } from "../read/foreign-symbols.js";
import type { Matching } from "../read/matching.js";
import { DIGITS } from "../read/numbers.js";
import { readRangeForms } from "../read/ranges.js";
import { Code, type Files, importTypes, print, printModule } from "./code.js";
import type { TaggedLocale } from "./locales.js";

function constant(comment: string, name: string, type: string, value: unknown): string {
  return `/** ${comment} */\nexport const ${name}: ${type} = ${print(value)};`;
}

const tableOf = (type: string) => `Readonly<Record<string, ${type} | undefined>>`;

function printMatching({ regionAliases, parentLanguages, closeLanguages }: Matching): string {
  return printModule(
    [],
    [
      constant(
        "Outdated region codes, and their replacements.",
        "regionAliases",
        tableOf("string"),
        regionAliases,
      ),
      constant("Languages that inherit from another.", "parentLanguages", tableOf("string"), parentLanguages),
      constant("The nearest of `standInLanguages`.", "closeLanguages", tableOf("string"), closeLanguages),
    ],
  );
}

function printTags(locales: readonly TaggedLocale[]): string {
  const tags = locales.map(({ tag }) => tag);
  return printModule([], [constant("Every tag that has a module.", "localeTags", "readonly string[]", tags)]);
}

/** Being likely only breaks a tie: with a region or variant of the same language that is not likely, or between two heirs of a language. */
function printHints(locales: readonly TaggedLocale[], { hints, parentLanguages }: Matching): string {
  const mayTie = (language: string) =>
    language in parentLanguages ||
    locales.some(
      ({ tag, likely }) => !likely && languageOf(tag) === language && !/^[a-z]+(-[A-Z][a-z]{3})?$/.test(tag),
    );
  const likely = locales.filter(({ tag, likely }) => likely && mayTie(languageOf(tag))).map(({ tag }) => tag);
  const scriptHints: Record<string, LanguageHints> = {};
  const outdatedCodes: Record<string, string> = {};
  for (const [language, { aliases = {}, ...others } = {}] of Object.entries(hints)) {
    if (Object.keys(others).length) scriptHints[language] = others;
    for (const [code, replacement] of Object.entries(aliases))
      outdatedCodes[replacement] = `${outdatedCodes[replacement] ?? ""} ${code}`.trim();
  }
  return printModule(
    [importTypes("LanguageHints")],
    [
      constant(
        "The hints that the locales carry, but for their aliases.",
        "scriptHints",
        tableOf("LanguageHints"),
        scriptHints,
      ),
      constant(
        "By replacement: its outdated codes, separated by spaces.",
        "outdatedCodes",
        "Readonly<Record<string, string>>",
        outdatedCodes,
      ),
      constant(
        "The locales that stand for their parent where another could too, separated by spaces.",
        "likelyTags",
        "string",
        likely.join(" "),
      ),
    ],
  );
}

function printCurrencies(): string {
  const { defaultFractions, currencyFractions } = readCurrencies();
  return printModule(
    [],
    [
      "type Fractions = readonly [places: number, cashPlaces: number, cashStep: number];",
      constant("The rounding of most currencies.", "defaultFractions", "Fractions", defaultFractions),
      constant("The rounding of the others.", "currencyFractions", tableOf("Fractions"), currencyFractions),
    ],
  );
}

/** The code point of zero where the digits follow it in order, and otherwise all ten. */
function digitSet(system: string, digits: readonly string[]): Code | string {
  const zero = digits[0]?.codePointAt(0) as number;
  if (digits.every((digit, value) => digit.codePointAt(0) === zero + value))
    return new Code(`0x${zero.toString(16)}`);
  if (digits.join("").length !== 10)
    throw new Error(`${system}: digits: expected a run, or ten UTF-16 units`);
  return digits.join("");
}

function printNumberingSystems({ root }: RecordedSymbols): string {
  const digitSets = Object.fromEntries(
    [...DIGITS].map(([system, digits]) => [system, digitSet(system, digits)]),
  );
  return printModule(
    [importTypes("NumberSymbols")],
    [
      constant(
        "Each numeric system's zero, or all its digits where they are no run.",
        "digitSets",
        tableOf("number | string"),
        digitSets,
      ),
      constant(
        "The systems that have symbols of their own in CLDR's root.",
        "rootSymbols",
        tableOf("Partial<NumberSymbols>"),
        root,
      ),
    ],
  );
}

function printStandIns({ standInLanguages }: Matching): string {
  const comment = "By language: those that ICU takes in its place, nearest first.";
  return printModule([], [constant(comment, "standInLanguages", tableOf("string"), standInLanguages)]);
}

/** A language has an entry where it differs from the root, and a locale where it differs from its language. */
function printRanges(locales: readonly TaggedLocale[]): string {
  const usual = new Map(locales.map(({ tag, source }) => [tag, source.rangeSymbols.latn]));
  const entries = locales.flatMap(({ tag, source }) => [
    ...(tag === languageOf(tag) && print(usual.get(tag)) !== print(usual.get("und"))
      ? [[tag, usual.get(tag)]]
      : []),
    ...Object.entries(source.rangeSymbols)
      .filter(([, symbols]) => print(symbols) !== print(usual.get(languageOf(tag))))
      .map(([system, symbols]) => [`${tag} ${system}`, symbols]),
  ]);
  return printModule(
    [importTypes("PluralCategory")],
    [
      constant(
        "The separator and the approximately sign, by language or by tag and numbering system.",
        "rangeSymbols",
        tableOf("readonly [string, string]"),
        Object.fromEntries(entries),
      ),
      constant(
        "By language, then by the forms of the ends: a range's form, where it is not `other`.",
        "rangeForms",
        tableOf(tableOf("PluralCategory")),
        readRangeForms(),
      ),
    ],
  );
}

function printAccents(locales: readonly TaggedLocale[]): string {
  const letters = readAccentedLetters(locales.map(({ source }) => source));
  const comment = "Each word is a plain letter, then those that read as it.";
  return printModule([], [constant(comment, "accentedLetters", "string", letters)]);
}

/** Writes the tables that belong to no one locale. */
export function emitSupplemental(
  locales: readonly TaggedLocale[],
  matching: Matching,
  recorded: RecordedSymbols,
  files: Files,
): void {
  files.set("supplemental/matching.ts", printMatching(matching));
  files.set("supplemental/currencies.ts", printCurrencies());
  files.set("supplemental/numbering-systems.ts", printNumberingSystems(recorded));
  files.set("supplemental/stand-ins.ts", printStandIns(matching));
  files.set("supplemental/tags.ts", printTags(locales));
  files.set("supplemental/hints.ts", printHints(locales, matching));
  files.set("supplemental/accents.ts", printAccents(locales));
  files.set("supplemental/ranges.ts", printRanges(locales));
}
