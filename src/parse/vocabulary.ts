import { type FormKey, type LocaleData, TEXT_STYLES, type UnitPattern } from "../locale/locale.js";
import { AFTER_PAIR, separatorText } from "../print/separators.js";
import { type ByUnit, MILLISECONDS, UNITS, type Unit } from "../units/unit.js";
import { hasSeveral, NO_UNITS, only, type UnitSet, union, withUnit } from "../units/unit-set.js";
import { normalize, type Replacements } from "./normalize.js";

/** Stands for a numeral in a spelling, since a normalized text has no capitals. */
export const NUMERAL = "N";

/** A place in the tree of all spellings, and what the one that ends here means. */
export interface Spelling {
  readonly next: Record<string, Spelling | undefined>;
  /** The units that it has in the locale, and as a usual Latin abbreviation. */
  ownUnits: UnitSet;
  latinUnits: UnitSet;
  /** Whether it can be a field: it has a unit, or is a numeral alone. */
  isField?: boolean;
  /** Set where it is only the start of a word, so that no letter may follow. */
  isShortened?: boolean;
  /** Set for a Latin abbreviation that is also a conjunction, as y is in Spanish "1 y 2 horas". */
  isConjunction?: boolean;
  /** Set for the Cyrillic and the Greek m. After hours they are minutes, also where they are the locale's months. */
  isLikeM?: boolean;
  /** The units whose words start with it. It means one only if that is the only one. */
  startOf?: UnitSet;
  /** For a spelling without a number, such as Arabic's "two hours": the counts that it is printed for. */
  counts?: string[];
  /** Whether it may stand between two fields, or after the last. */
  joins?: boolean;
  ends?: boolean;
}

/** By unit. `m` is a month too, since English and CLDR's root have it so. */
export const LATIN = [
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

const newSpelling = (): Spelling => ({ next: {}, ownUnits: NO_UNITS, latinUnits: NO_UNITS });

/** The place that some characters lead to from another, which is made if it is new. */
export const spellingAt = (key: string, from: Spelling): Spelling =>
  key.split("").reduce((node, character) => {
    if (character === " " || character === ".") return node;
    node.next[character] ||= newSpelling();
    return node.next[character];
  }, from);

export const addMeaning = (spelling: Spelling, units: UnitSet): void => {
  spelling.ownUnits = union(spelling.ownUnits, units);
  spelling.isField = true;
};

/** A word may be cut off after this many letters. */
const SHORTEST_START = 3;
/** Below a second it takes more, since "mil" is a thousand in several languages. */
const SHORTEST_SMALL_START = 4;

/** The counts up to a hundred that have a plural form, or the first few. */
const countsOf = (form: string, { plural }: LocaleData): string[] => {
  const counts: string[] = [];
  for (let count = 0; count <= 100 && counts.length < 3; count++) {
    if (plural(`${count}`) === form || `${count}` === form) counts.push(`${count}`);
  }
  return counts;
};

/** A unit's long word without its last letter, which a locale's `spellings` write as a tilde. */
export const stemOf = (data: LocaleData, unit: Unit): string =>
  (data.baseUnits || data.units).long[unit].other.join("").trim().slice(0, -1);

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
  const at = (key: string): Spelling => spellingAt(key, root);

  // These are noted as each word is added, and count only once all are.
  const initials: Record<string, UnitSet | undefined> = {};
  const starts: Spelling[] = [];
  /** The space at the end keeps njs from hanging. */
  const lettersOf = (text: string): string[] =>
    `${normalize(text, replacements)} `.match(/[\ud800-\udbff].|[^ .]/g) || [];

  const addStarts = (letters: readonly string[], unit: Unit, comesFirst: boolean): void => {
    let node = comesFirst ? root : at(NUMERAL);
    letters.slice(0, -1).forEach((letter, index) => {
      node = spellingAt(letter, node);
      // A start ends in a letter, and ASCII's marks come before "a". In Muscogee's "Hvse -6", the hyphen is a sign.
      if (index + 1 < (unit < MILLISECONDS ? SHORTEST_START : SHORTEST_SMALL_START) || letter < "a") return;
      const start = comesFirst ? spellingAt(NUMERAL, node) : node;
      start.startOf = withUnit(start.startOf || NO_UNITS, unit);
      starts.push(start);
    });
  };

  /** @param givesWay Set for a spelling that must not change what another one means. */
  const addPattern = (pattern: UnitPattern, unit: Unit, givesWay: boolean, form = ""): void => {
    const pieces = pattern.map((piece) => lettersOf(piece as string));
    const spelling = at(pieces.map((letters) => letters.join("")).join(NUMERAL));
    if (givesWay && spelling.isField) return;
    addMeaning(spelling, only(unit));
    // Only a word on one side of the number may be cut off. The "-il" that Maltese puts after some numbers starts none.
    const isOneWord = pattern[0] ? !pattern[1] : pattern[1]?.charAt(0) !== "-";
    if (pattern.length < 2) spelling.counts = countsOf(form, data);
    else if (isOneWord) addStarts(lettersOf(pattern.join("")), unit, !!pattern[0]);
  };
  const addUnits = (units: LocaleData["units"], givesWay: boolean): void =>
    TEXT_STYLES.forEach((style) => {
      UNITS.forEach((unit) => {
        const forms = units[style]?.[unit];
        for (const form in forms) {
          const pattern = forms[form as FormKey] as UnitPattern;
          addPattern(pattern, unit, givesWay, form);
          // A prefix such as "milli" is not what anyone means by one letter.
          const [initial = "", second] = lettersOf(pattern.join(""));
          // Nor is the n of Irish "n-uair".
          if (style === "long" && unit < MILLISECONDS && second !== "-")
            initials[initial] = withUnit(initials[initial] || NO_UNITS, unit);
        }
      });
    });
  const addWord = (word: string, unit: Unit, givesWay: boolean): void => {
    addPattern(["", word], unit, givesWay);
    // In Swahili and some other languages, the word comes before the number.
    if (data.units.long[unit].other[0]) addPattern([word, ""], unit, givesWay);
  };

  at(NUMERAL).isField = true;
  at(`${NUMERAL}м`).isLikeM = at(`${NUMERAL}μ`).isLikeM = true;
  at(",").joins = at(":").joins = true;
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

  UNITS.forEach((unit) => {
    LATIN[unit].split(" ").forEach((word) => {
      const spelling = at(NUMERAL + word);
      spelling.latinUnits = withUnit(spelling.latinUnits, unit);
      spelling.isField = true;
      spelling.isConjunction = !!at(word).joins;
    });
  });
  addUnits(data.units, false);
  // One letter also stands for each unit that starts with it, unless it has a Latin meaning.
  for (const letter in initials) {
    [at(NUMERAL + letter), at(letter + NUMERAL)].forEach((spelling) => {
      if (spelling.ownUnits && !spelling.latinUnits) addMeaning(spelling, initials[letter] as UnitSet);
    });
  }
  UNITS.forEach((unit) => {
    words[unit].forEach((word) => {
      addWord(word, unit, false);
    });
  });

  if (data.baseUnits) addUnits(data.baseUnits, true);
  data.spellings?.split("|").forEach((list, unit) => {
    list.split(" ").forEach((stored) => {
      const word = stored.replace("~", stemOf(data, unit as Unit));
      if (/^\d/.test(word)) addPattern([word.slice(1)], unit as Unit, true, word.charAt(0));
      else if (word) addWord(word, unit as Unit, true);
    });
  });
  starts.forEach((spelling) => {
    if (spelling.isField || hasSeveral(spelling.startOf as UnitSet)) return;
    addMeaning(spelling, spelling.startOf as UnitSet);
    spelling.isShortened = true;
  });
  return root;
};
