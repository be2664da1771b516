import { type Candidate, TEXT_STYLES, WIDTHS } from "../../src/locale/locale.js";
import type { LocaleSource } from "../read/locale.js";
import { readRule, ruleName } from "../read/plurals.js";
import type { Files } from "./code.js";
import { byGenerality, groupBy } from "./order.js";
import { emitModules, Piece, PluralRule } from "./pieces.js";

/** A tag with everything that is generated for it. */
export interface TaggedLocale extends Candidate {
  readonly source: LocaleSource;
}

/** By plural key: its rule, under one name for all the languages that have it. */
function pluralRules(locales: readonly TaggedLocale[]): Map<string, PluralRule> {
  const keys = [...new Set(locales.map(({ source }) => source.pluralKey))].sort(byGenerality);
  return new Map(
    [...groupBy(keys, (key) => String(readRule(key))).values()].flatMap((group) => {
      const key = group.includes("en") ? "en" : (group[0] as string);
      const rule = new PluralRule(ruleName(key), String(readRule(key)));
      return group.map((member) => [member, rule] as const);
    }),
  );
}

function dataOf(source: LocaleSource, plural: PluralRule | undefined): Piece {
  const units = WIDTHS.map((width) => [width, new Piece(width, "UnitTable", source.units[width], "units")]);
  const { compact, digital } = source.units;
  return new Piece("data", "LocaleData", {
    plural,
    units: { ...Object.fromEntries(units), ...(compact && { compact }), ...(digital && { digital }) },
    lists: new Piece("lists", 'LocaleData["lists"]', source.lists),
    ...(source.clockSeparator && { clockSeparator: source.clockSeparator }),
    ...(source.paddedClocks && { paddedClocks: source.paddedClocks }),
    numbers: new Piece("numbers", 'LocaleData["numbers"]', source.numbers),
    ...(source.foreignSymbols && { foreignSymbols: source.foreignSymbols }),
    ...(source.spellings && { spellings: source.spellings }),
  });
}

function relativeDataOf({ relative }: LocaleSource): Piece {
  const styles = TEXT_STYLES.flatMap((style) => {
    const source = relative[style];
    if (!source) return [];
    const { past, future, words } = source;
    const wording = {
      ...source,
      past: new Piece(`${style}Past`, "Tense", {
        ...past,
        units: new Piece(`${style}Phrases`, 'Tense["units"]', past.units),
      }),
      future: new Piece(`${style}Future`, "Tense", {
        ...future,
        units: new Piece(`${style}FuturePhrases`, 'Tense["units"]', future.units),
      }),
      words: new Piece(`${style}Words`, 'RelativeWording["words"]', words),
    };
    return [[style, new Piece(`${style}Wording`, "RelativeWording", wording)]];
  });
  return new Piece("relativeWording", "RelativeData", Object.fromEntries(styles), "relative");
}

/** Writes each tag's modules. */
export function emitLocales(locales: readonly TaggedLocale[], files: Files): void {
  const rules = pluralRules(locales);
  const modules = locales.map(({ tag, likely, hints, source }) => {
    const locale = {
      tag,
      ...(likely && { likely }),
      ...(hints && { hints: new Piece("hints", "LanguageHints", hints) }),
      data: dataOf(source, rules.get(source.pluralKey)),
    };
    const relative = { ...locale, relativeData: relativeDataOf(source) };
    return {
      tag,
      locale: new Piece("locale", "GeneratedLocale", locale),
      relative: new Piece("relative", "GeneratedRelativeLocale", relative),
    };
  });
  emitModules(modules, files);
}
