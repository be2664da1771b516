/** The branches of the template. Each is written only where it is true. */
export interface Needs {
  /** Milliseconds are shown only of an amount below a second, which zero is not. */
  readonly loneMilliseconds: boolean;
  /** Amounts count seconds, and milliseconds may be shown. */
  readonly thousandths: boolean;

  /** The mode is not `trunc`. */
  readonly roundingAway: boolean;
  /** It goes to the nearer result, and chooses only for a tie. */
  readonly nearest: boolean;
  /** It chooses by the sign, or by which result is even. */
  readonly bySign: boolean;
  readonly byParity: boolean;

  /** Some amounts have fields with words; some have a clock; some have a clock with milliseconds. */
  readonly fields: boolean;
  readonly clock: boolean;
  readonly clockFraction: boolean;

  /** A unit has several patterns; whole millions have their own. */
  readonly plurals: boolean;
  readonly millions: boolean;
  /** Not every pattern is a text after the number; not every one has a number. */
  readonly fullPatterns: boolean;
  readonly numberless: boolean;
  /** The digits are not ASCII's. */
  readonly digits: boolean;

  /** Separators differ by their place in the list; by the item after them; text follows a list. */
  readonly list: boolean;
  readonly conjunction: boolean;
  readonly afterList: boolean;
}

/** Before a second item and before a later one, each where more follow and where it is the last. */
export type Separators = readonly [opening: string, pair: string, middle: string, closing: string];

/** The constants of the template. A unit is an index among those that may be shown, largest first. */
export interface Tables {
  /** By unit: its length in the input unit. */
  readonly SIZES: readonly number[];
  /** By the unit that an amount starts in: its last unit, its clock's first unit, and that field's digits. */
  readonly LAST_UNITS: readonly number[];
  readonly CLOCK_STARTS: readonly number[];
  readonly CLOCK_WIDTHS: readonly number[];
  readonly MICROSECOND: number;
  readonly SMALLEST_UNIT: number;

  /** Whether the mode chooses the result further from zero, for a positive amount. */
  readonly ROUNDS_AWAY: boolean;

  /** By unit, then by plural form. Where a pattern lacks its number, form 0 is CLDR's `other`. */
  readonly PATTERNS: readonly (readonly string[])[];
  /** By count: its form. From FORMS_REPEAT_FROM on, the rest of the text repeats. */
  readonly FORMS: string;
  readonly FORMS_REPEAT_FROM: number;
  readonly FORMS_PERIOD: number;
  readonly MILLIONS_FORM: number;

  readonly DIGITS: readonly string[];
  readonly MINUS: string;
  readonly DECIMAL: string;
  readonly GROUP: string;
  /** The least count that is grouped, and each digit that ends a group. */
  readonly GROUPED_FROM: number;
  readonly GROUP_END: RegExp;
  readonly CLOCK_SEPARATOR: string;

  readonly SEPARATOR: string;
  readonly SEPARATORS: Separators;
  /** The items that take other separators, and those. */
  readonly STARTS_WITH_WORD: RegExp;
  readonly SEPARATORS_BEFORE_WORD: Separators;
  /** After two items, and after more. */
  readonly AFTER_LIST: readonly [string, string];
}
