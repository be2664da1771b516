import { type LocaleData, type PluralCategory, TEXT_STYLES, type UnitPattern } from "../locale/locale.js";
import { AFTER_PAIR, separatorText } from "../print/separators.js";
import { type ByUnit, MILLISECONDS, UNITS, type Unit } from "../units/unit.js";
import { NO_UNITS, type UnitSet, union, withUnit } from "../units/unit-set.js";
import { normalize, type Replacements } from "./normalize.js";

/** Stands for a numeral in a spelling, since a normalized text has no capitals. */
export const NUMERAL = "N";

/** A place in the tree of all spellings, and what the one that ends here means. */
export interface Spelling {
  readonly next: Record<string, Spelling | undefined>;
  /** The units that it has in the locale, and as a usual Latin abbreviation. */
  own: UnitSet;
  latin: UnitSet;
  /** Whether it can be a field: it has a unit, or is a numeral alone. */
  isField?: boolean;
  /** Set for a Latin abbreviation that is also a conjunction, as y is in Spanish "1 y 2 horas". */
  isConjunction?: boolean;
  /** For a spelling without a number, such as Arabic's "two hours": the counts that it is printed for. */
  counts?: string[];
  /** Whether it may stand between two fields, or after the last. */
  joins?: boolean;
  ends?: boolean;
}

/** By unit. `m` is a month too, since English and CLDR's root have it so. */
const LATIN = [
  "y yr yrs",
  "m mo mos mth mths",
  "w wk wks",
  "d",
  "h hr hrs",
  "m min mins",
  "s sec secs",
  "ms msec msecs",
  "μs us usec",
  "ns nsec",
] as const;

const newSpelling = (): Spelling => ({ next: {}, own: NO_UNITS, latin: NO_UNITS });

const FIRST_CHARACTER = /[\ud800-\udbff].|[^ ]/;

/** The counts up to a hundred that have a plural form, or the first few. */
const countsOf = (category: string, { plural }: LocaleData): string[] => {
  const counts: string[] = [];
  for (let count = 0; count <= 100 && counts.length < 3; count++) {
    if (plural(`${count}`) === category) counts.push(`${count}`);
  }
  return counts;
};

/**
 * Every spelling of a locale's units and lists, normalized, and without spaces or dots.
 * @param words By unit: more spellings.
 */
export const createVocabulary = (
  data: LocaleData,
  replacements: Replacements,
  words: ByUnit<readonly string[]>,
): Spelling => {
  const root = newSpelling();
  const at = (key: string): Spelling =>
    key.split("").reduce((node, character) => {
      if (character === " " || character === ".") return node;
      node.next[character] ||= newSpelling();
      return node.next[character];
    }, root);

  const addPattern = (pattern: UnitPattern, unit: Unit): Spelling => {
    const spelling = at(pattern.map((piece) => normalize(piece as string, replacements)).join(NUMERAL));
    spelling.own = withUnit(spelling.own, unit);
    spelling.isField = true;
    return spelling;
  };

  at(NUMERAL).isField = true;
  at(",").joins = true;
  at(":").joins = true;
  [data.lists.unit, data.lists.and].forEach((lists) => {
    TEXT_STYLES.forEach((style) => {
      lists[style]?.forEach((separator = "", position) => {
        // A conjunction can depend on whether a digit, a Hebrew letter or an "i" follows.
        "0\u05d0i".split("").forEach((next) => {
          const key = normalize(separatorText(separator, next), replacements);
          if (position >= AFTER_PAIR) at(key).ends = true;
          else at(key).joins = at(`,${key}`).joins = true;
        });
      });
    });
  });

  const initials: Record<string, UnitSet | undefined> = {};
  UNITS.forEach((unit) => {
    LATIN[unit].split(" ").forEach((word) => {
      const spelling = at(NUMERAL + word);
      spelling.latin = withUnit(spelling.latin, unit);
      spelling.isField = true;
      spelling.isConjunction = !!at(word).joins;
    });
    TEXT_STYLES.forEach((style) => {
      const forms = data.units[style]?.[unit];
      for (const category in forms) {
        const pattern = forms[category as PluralCategory] as UnitPattern;
        const spelling = addPattern(pattern, unit);
        if (pattern.length < 2) spelling.counts = countsOf(category, data);
        const initial = normalize(pattern.join(""), replacements).match(FIRST_CHARACTER)?.[0] as string;
        // A prefix such as "milli" is not what anyone means by one letter.
        if (style === "long" && unit < MILLISECONDS)
          initials[initial] = withUnit(initials[initial] || NO_UNITS, unit);
      }
    });
  });

  // One letter also stands for each unit that starts with it, unless it has a Latin meaning.
  for (const letter in initials) {
    [at(NUMERAL + letter), at(letter + NUMERAL)].forEach((spelling) => {
      if (spelling.own && !spelling.latin) spelling.own = union(spelling.own, initials[letter] || NO_UNITS);
    });
  }

  UNITS.forEach((unit) => {
    words[unit].forEach((word) => {
      addPattern(["", word], unit);
      // In Swahili and some other languages, the word comes before the number.
      if (data.units.long[unit].other[0]) addPattern([word, ""], unit);
    });
  });

  return root;
};
