// Gathers the words of one locale: those of CLDR's patterns and lists, of the language's record, and of the app.

import { type FormKey, type LocaleData, TEXT_STYLES, type UnitPattern } from "../locale/locale.js";
import { AFTER_PAIR, separatorText } from "../print/separators.js";
import { type ByUnit, MILLISECONDS, UNITS, type Unit } from "../units/unit.js";
import { hasSeveral, hasUnit, NO_UNITS, only, type UnitSet, union, withUnit } from "../units/unit-set.js";
import { type Alphabet, plainCharacters } from "./alphabet.js";
import {
  type Meaning,
  meaningOf,
  type Place,
  type Role,
  type UnitLists,
  type Word,
  type WordLists,
  wordsIn,
} from "./words.js";

export interface Lexicon {
  readonly words: Record<string, Word | undefined>;
  /** By every start of a word's key: the units that it is a stem of, which are mostly none. */
  readonly stems: Record<string, UnitSet | undefined>;
  /** By every start of an ending: whether it is a whole one. */
  readonly endings: Record<string, boolean | undefined>;
  /** The words for "to" that look like a unit, with their accents. */
  readonly toOrUnit: string[];
}

/** A text's plain letters, and the word that they make. */
interface Spelled {
  readonly letters: readonly string[];
  readonly word: Word;
}

/** A word may be cut off after this many letters, and a stem has as many. */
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
export const tildeOf = (data: LocaleData, unit: Unit): string =>
  (data.baseUnits || data.units).long[unit].other.join("").trim().slice(0, -1);

const forEachWord = (lists: UnitLists = [], visit: (text: string, unit: Unit) => void): void => {
  lists.forEach((list, unit) => {
    wordsIn(list).forEach((text) => {
      visit(text, unit as Unit);
    });
  });
};

const addUnits = (meaning: Meaning, units: UnitSet): Meaning => {
  meaning.ownUnits = union(meaning.ownUnits, units);
  meaning.units = union(meaning.units, units);
  return meaning;
};

/** @param ownWords By unit: the option `words`. */
export const createLexicon = (
  data: LocaleData,
  alphabet: Alphabet,
  records: readonly WordLists[],
  ownWords: ByUnit<readonly string[]>,
): Lexicon => {
  const lexicon: Lexicon = {
    words: Object.create(null),
    stems: Object.create(null),
    endings: Object.create(null),
    toOrUnit: [],
  };
  const { words, stems, endings } = lexicon;
  // These are noted as each word is added, and count only once all are.
  const initials: Record<string, UnitSet | undefined> = Object.create(null);
  const starts: Record<"after" | "before", Record<string, UnitSet | undefined>> = {
    after: Object.create(null),
    before: Object.create(null),
  };

  // Most texts come several times, in the forms and widths of a unit.
  const spelledTexts: Record<string, Spelled | undefined> = Object.create(null);
  const spell = (text: string): Spelled => {
    const characters = plainCharacters(text, alphabet);
    const letters = characters.filter((plain) => plain !== " " && plain !== ".");
    const key = letters.join("");
    for (let end = key.length; end && stems[key.slice(0, end)] === undefined; end--)
      stems[key.slice(0, end)] = NO_UNITS;
    words[key] ||= { key };
    if (letters.length < characters.length && characters.join("").indexOf(key) < 0)
      words[key].hasBlanks = true;
    spelledTexts[text] = { letters, word: words[key] };
    return spelledTexts[text];
  };
  const lettersOf = (text: string): readonly string[] => (spelledTexts[text] || spell(text)).letters;
  const wordOf = (text: string): Word => (spelledTexts[text] || spell(text)).word;
  const meaningAt = (text: string, place: Place): Meaning => {
    const word = wordOf(text);
    word[place] ||= meaningOf(NO_UNITS);
    return word[place];
  };

  const addStarts = (letters: readonly string[], unit: Unit, place: "after" | "before"): void => {
    // In running text the start of a word is no unit. The "-il" that Maltese puts after some numbers starts none.
    if (alphabet.isProse || letters[0] === "-") return;
    const shortest = unit < MILLISECONDS ? SHORTEST_START : SHORTEST_SMALL_START;
    for (let count = 1, key = ""; count < letters.length; count++) {
      const letter = letters[count - 1] as string;
      key += letter;
      // A start ends in a letter, and ASCII's marks come before "a". In Muscogee's "Hvse -6", the hyphen is a sign.
      if (count >= shortest && letter >= "a")
        starts[place][key] = withUnit(starts[place][key] || NO_UNITS, unit);
    }
  };
  const addStems = (letters: readonly string[], unit: Unit): void => {
    const key = letters.join("");
    [key, letters.length > SHORTEST_START ? letters.slice(0, -1).join("") : key].forEach((stem) => {
      stems[stem] = withUnit(stems[stem] || NO_UNITS, unit);
    });
  };

  /**
   * @param givesWay Set for a word that must not change what another one means.
   * @param isFull Set for a word that is no abbreviation, and so takes endings.
   */
  const addPattern = (
    pattern: UnitPattern,
    unit: Unit,
    givesWay: boolean,
    isFull: boolean,
    form = "",
  ): void => {
    const leads = lettersOf(pattern[0]).length > 0;
    const second = leads && pattern[1] && lettersOf(pattern[1]).length ? wordOf(pattern[1]).key : "";
    const text = leads ? pattern[0] : pattern[1] || "";
    const word = wordOf(text);
    if (second) {
      wordOf(second).closers = true;
      word.around ||= Object.create(null) as Record<string, Meaning>;
      word.around[second] = addUnits(word.around[second] || meaningOf(NO_UNITS), only(unit));
      return;
    }
    const side = leads ? "before" : "after";
    const place = pattern.length < 2 ? "alone" : side;
    if (isFull && place === "after" && unit < MILLISECONDS && word.key.length > 1)
      addStems(lettersOf(text), unit);
    const known = word[place];
    if (known && (givesWay || (hasUnit(known.ownUnits, unit) && place !== "alone"))) return;
    const meaning = addUnits(meaningAt(text, place), only(unit));
    if (isFull && !/\.$/.test(text)) meaning.isFull = true;
    if (place === "alone") meaning.counts = countsOf(form, data);
    else addStarts(lettersOf(text), unit, side);
  };
  const addPatterns = (units: LocaleData["units"], givesWay: boolean): void =>
    TEXT_STYLES.forEach((style) => {
      UNITS.forEach((unit) => {
        const forms = units[style]?.[unit];
        for (const form in forms) {
          const pattern = forms[form as FormKey] as UnitPattern;
          addPattern(pattern, unit, givesWay, style === "long", form);
          // A prefix such as "milli", or the n of Irish "n-uair", is not what anyone means by one letter.
          const [initial = "", second] = lettersOf(pattern[0] || pattern[1] || "");
          if (style === "long" && unit < MILLISECONDS && second !== "-")
            initials[initial] = withUnit(initials[initial] || NO_UNITS, unit);
        }
      });
    });
  const addWord = (text: string, unit: Unit, givesWay: boolean, isFull: boolean): void => {
    addPattern(["", text], unit, givesWay, isFull);
    // In Swahili and some other languages, the word comes before the number.
    if (data.units.long[unit].other[0]) addPattern([text, ""], unit, givesWay, isFull);
  };

  const addJoiner = (text: string): void => {
    const word = wordOf(text);
    word.joiners = wordOf(`, ${text}`).joiners = true;
    word.and = wordOf(`, ${text}`).and = /[^,:،、፣၊⹁-]/.test(word.key);
  };
  wordOf(",").joiners = wordOf(":").joiners = wordOf("-").dashes = true;
  wordOf("+");
  [data.lists.unit, data.lists.and].forEach((lists) => {
    TEXT_STYLES.forEach((style) => {
      lists[style]?.forEach((separator = "", position) => {
        // A conjunction can depend on whether a digit, a Hebrew letter or an "i" follows.
        (typeof separator === "string" ? [""] : ["0", "\u05d0", "i"]).forEach((next) => {
          const text = separatorText(separator, next);
          if (position >= AFTER_PAIR) wordOf(text).closers = true;
          else addJoiner(text);
        });
      });
    });
  });

  records.forEach((record) => {
    forEachWord(record.latinUnits, (text, unit) => {
      const meaning = meaningAt(text, "after");
      meaning.units = meaning.latinUnits = withUnit(meaning.latinUnits, unit);
    });
  });
  addPatterns(data.units, false);
  // One letter also stands for each unit that starts with it, unless it has a Latin meaning.
  for (const letter in initials) {
    [words[letter]?.after, words[letter]?.before].forEach((meaning) => {
      if (meaning && !meaning.latinUnits) addUnits(meaning, initials[letter] as UnitSet);
    });
  }
  if (data.baseUnits) addPatterns(data.baseUnits, true);

  records.forEach((record) => {
    const roles = record.roles || {};
    (Object.keys(roles) as Role[]).forEach((role) => {
      wordsIn(roles[role]).forEach((text) => {
        if (role === "joiners") addJoiner(text);
        else wordOf(text)[role] = true;
      });
    });
    wordsIn(record.endings).forEach((ending) => {
      for (let end = 1; end <= ending.length; end++) endings[ending.slice(0, end)] ||= end === ending.length;
    });
    wordsIn(record.toOrUnit).forEach((text) => {
      wordOf(text).mayBeTo = true;
      lexicon.toOrUnit.push(text);
    });
    forEachWord(record.units, (text, unit) => addWord(text, unit, true, true));
    forEachWord(record.abbreviations, (text, unit) => addWord(text, unit, true, false));
    forEachWord(record.leadingUnits, (text, unit) => addPattern([text, ""], unit, true, true));
    forEachWord(record.singulars, (text, unit) => {
      addWord(text, unit, true, true);
      addPattern([text], unit, true, true, "1");
    });
    forEachWord(record.duals, (text, unit) => addPattern([text], unit, true, true, "2"));
    forEachWord(record.unitsAndHalf, (text, unit) => {
      addUnits(meaningAt(text, "after"), only(unit)).hasHalf = true;
    });
  });
  data.spellings?.split("|").forEach((list, unit) => {
    list.split(" ").forEach((stored) => {
      const text = stored.replace("~", tildeOf(data, unit as Unit));
      if (/^\d/.test(text)) addPattern([text.slice(1)], unit as Unit, true, false, text.charAt(0));
      else if (text) addWord(text, unit as Unit, true, false);
    });
  });

  // The app's words lose any other meaning first.
  ownWords.forEach((list) => {
    list.forEach((text) => {
      const word = wordOf(text) as Record<string, unknown>;
      for (const name in word) if (name !== "key" && name !== "hasBlanks") delete word[name];
    });
  });
  ownWords.forEach((list, unit) => {
    list.forEach((text) => {
      addWord(text, unit as Unit, false, true);
    });
  });

  (["after", "before"] as const).forEach((place) => {
    for (const key in starts[place]) {
      const units = starts[place][key] as UnitSet;
      words[key] ||= { key };
      if (words[key][place] || hasSeveral(units)) continue;
      words[key][place] = meaningOf(units);
      words[key][place].isShortened = true;
    }
  });
  return lexicon;
};
