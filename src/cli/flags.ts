// Every flag of the command. Parsing, the help, each command's check, the library's options and the keys of a
// file of formats are all read from this table.

/** What takes flags. A compiled function takes its own from the command line or from a file of formats. */
export type Taker =
  | "amount"
  | "amount --to"
  | "relative"
  | "between"
  | "bundle"
  | "compile"
  | "compiled duration"
  | "compiled relative";

/** What a flag's value is. A switch has none, a count is whole, and a list has commas. */
export type Kind = "switch" | "text" | "count" | "length" | "list" | "precision" | "file" | "folder";

export type HelpSection = "general" | "split" | "dates" | "bundle" | "compile" | "about";

export interface Flag {
  readonly kind: Kind;
  readonly short?: string;
  readonly takenBy: readonly Taker[];
  /** Whether it sets the library's option of its name in camel case. A switch `no-x` sets `x` to false. */
  readonly isOption?: boolean;
  /** By each section of the help that describes it: a name for its value, and what it does. */
  readonly help: { readonly [Section in HelpSection]?: readonly [value: string, text: string] };
}

const READERS = ["amount", "amount --to"] as const;
const COMPILED = ["compiled duration", "compiled relative"] as const;
const DURATION_PRINTERS = ["amount", "between", "compiled duration"] as const;
const PRINTERS = ["amount", "between", "relative", ...COMPILED] as const;

/** In the order of the help. */
const TABLE = {
  locale: {
    kind: "list",
    takenBy: [...READERS, "relative", "between", "bundle", "compile"],
    help: { general: ["TAG[,TAG]", "in order of preference (default: LC_ALL, LC_MESSAGES, LANG, then en)"] },
  },
  case: {
    kind: "text",
    takenBy: DURATION_PRINTERS,
    help: { general: ["NAME", "a grammatical case of the locale, such as dative"] },
  },
  style: {
    kind: "text",
    takenBy: PRINTERS,
    isOption: true,
    help: { general: ["STYLE", "long, short, narrow, compact or digital"] },
  },
  precision: {
    kind: "precision",
    takenBy: ["amount", "compiled duration"],
    isOption: true,
    help: {
      general: [
        "CALLS",
        "as in code: 'fixedFraction(2)', 'integer().withMinDigits(2)'; a bare 2 means maxFraction(2)",
      ],
      compile: ["N", "up to 3 digits after a clock's seconds, or 'fixedFraction(N)'"],
    },
  },
  "rounding-mode": {
    kind: "text",
    takenBy: ["amount", "relative", ...COMPILED],
    isOption: true,
    help: {
      general: ["MODE", "halfEven, halfExpand, halfTrunc, halfCeil, halfFloor, ceil, floor, expand or trunc"],
    },
  },
  negative: {
    kind: "text",
    takenBy: ["amount", "between"],
    isOption: true,
    help: { general: ["HOW", "throw or minus"] },
  },
  zeros: {
    kind: "text",
    takenBy: DURATION_PRINTERS,
    isOption: true,
    help: { general: ["HOW", "omit, show, or all, which has leading zeros too"] },
  },
  list: {
    kind: "text",
    takenBy: DURATION_PRINTERS,
    isOption: true,
    help: { general: ["TYPE", "unit, and or space"] },
  },
  clock: {
    kind: "text",
    takenBy: [...DURATION_PRINTERS, "amount --to"],
    isOption: true,
    help: { general: ["FIELDS", "hm, ms, hms or dhms: what the digital style always shows"] },
  },
  "pad-clock": {
    kind: "switch",
    takenBy: DURATION_PRINTERS,
    isOption: true,
    help: { general: ["", "01:05 for 1:05"] },
  },
  "numbering-system": {
    kind: "text",
    takenBy: PRINTERS,
    isOption: true,
    help: { general: ["NU", "latn, or the locale's native system"] },
  },
  "sign-display": {
    kind: "text",
    takenBy: ["amount"],
    isOption: true,
    help: { general: ["WHEN", "auto, always, exceptZero or never"] },
  },
  "min-integer-digits": {
    kind: "count",
    takenBy: ["amount", "compiled duration"],
    isOption: true,
    help: { general: ["N", "pad each field of a text style with zeros"] },
  },
  "no-pad-first-field": {
    kind: "switch",
    takenBy: ["amount", "compiled duration"],
    isOption: true,
    help: { general: ["", "but not the first one"] },
  },
  placeholder: {
    kind: "text",
    takenBy: [...READERS, "relative"],
    isOption: true,
    help: { general: ["TEXT", "print this for an empty line, null, NA, N/A, NaN, NaT or an infinity"] },
  },
  "input-locale": {
    kind: "list",
    takenBy: READERS,
    help: { split: ["TAG", "the language of text (default: --locale)"] },
  },
  from: {
    kind: "text",
    takenBy: READERS,
    help: { split: ["FORMAT", "read go, protobuf, dotnet, python or postgres"] },
  },
  total: {
    kind: "text",
    takenBy: ["amount"],
    help: {
      split: [
        "FIELD",
        "print the amount as a plain number of one unit; --precision and --rounding-mode round it, the latter alone to a whole number",
      ],
    },
  },
  to: { kind: "text", takenBy: ["amount --to"], help: { split: ["iso", "print the amount in ISO 8601"] } },
  "less-than": {
    kind: "text",
    takenBy: ["amount", "compiled duration"],
    isOption: true,
    help: { split: ["TEXT", "such as '< {0}' or 'soon', for an amount that would print as zero"] },
  },
  units: {
    kind: "list",
    takenBy: PRINTERS,
    isOption: true,
    help: { split: ["A,B", "the fields that may be shown (default: days to seconds)"] },
  },
  "max-units": {
    kind: "count",
    takenBy: [...DURATION_PRINTERS, "relative"],
    isOption: true,
    help: { split: ["N", "show at most N adjacent units"] },
  },
  "input-unit": {
    kind: "text",
    takenBy: [...READERS, ...COMPILED],
    isOption: true,
    help: { split: ["FIELD", "what a number counts (default: milliseconds)"] },
  },
  "hours-per-day": {
    kind: "length",
    takenBy: ["amount"],
    isOption: true,
    help: { split: ["N", "another length of a day, as in working time; fields are then split too"] },
  },
  "days-per-week": {
    kind: "length",
    takenBy: ["amount"],
    isOption: true,
    help: { split: ["N", "the same for a week"] },
  },
  "days-per-month": {
    kind: "length",
    takenBy: ["amount"],
    isOption: true,
    help: { split: ["N", "the same for a month"] },
  },
  "days-per-year": {
    kind: "length",
    takenBy: ["amount"],
    isOption: true,
    help: { split: ["N", "the same for a year"] },
  },
  "epoch-unit": {
    kind: "text",
    takenBy: ["relative", "between"],
    isOption: true,
    help: {
      dates: ["UNIT", "what digits count: seconds, milliseconds (default), microseconds or nanoseconds"],
    },
  },
  "time-zone": {
    kind: "text",
    takenBy: ["relative", "between"],
    isOption: true,
    help: { dates: ["ZONE", "local, UTC or an offset such as +05:30"] },
  },
  now: {
    kind: "text",
    takenBy: ["relative"],
    help: { dates: ["DATE", "what relative counts from (default: the present)"] },
  },
  numeric: {
    kind: "text",
    takenBy: ["relative"],
    isOption: true,
    help: { dates: ["WHEN", 'auto or always, which uses no words such as "yesterday"'] },
  },
  tense: {
    kind: "text",
    takenBy: ["relative"],
    isOption: true,
    help: { dates: ["TENSE", "auto, past or future: a date on the other side counts as the present"] },
  },
  "now-below": {
    kind: "count",
    takenBy: ["relative", "compiled relative"],
    isOption: true,
    help: { dates: ["MS", 'print "now" for a gap of fewer milliseconds'] },
  },
  frame: {
    kind: "text",
    takenBy: ["relative"],
    isOption: true,
    help: { dates: ["FRAME", 'auto or none, which prints the amount without "ago" or "in"'] },
  },
  capitalize: {
    kind: "switch",
    takenBy: ["relative"],
    isOption: true,
    help: { dates: ["", "start with a capital letter"] },
  },
  "first-day-of-week": {
    kind: "count",
    takenBy: ["relative"],
    isOption: true,
    help: { dates: ["N", '1 (Monday) to 7: weeks then have words such as "last week"'] },
  },
  features: {
    kind: "list",
    takenBy: ["bundle"],
    help: {
      bundle: [
        "A,B",
        "duration, humanize, number, match, between, relative, range, parse, find, iso, customize, intl, intl/relative or all; or mini alone (default: the first four, customize and intl)",
      ],
    },
  },
  languages: {
    kind: "list",
    takenBy: ["compile"],
    help: { compile: ["A,B", "in place of --locale: one function for all these, which takes a tag"] },
  },
  tables: {
    kind: "folder",
    takenBy: ["compile"],
    help: { compile: ["DIR", "write each language to DIR/TAG.json; the function takes such a table"] },
  },
  relative: {
    kind: "switch",
    takenBy: COMPILED,
    help: { compile: ["", "print relative time, of a date less the present"] },
  },
  formats: {
    kind: "file",
    takenBy: ["compile"],
    help: {
      compile: [
        "FILE",
        'a function for each key of a JSON object, such as\n{"lap": {"style": "digital", "precision": 1}, "ago": {"relative": true}}',
      ],
    },
  },
  wording: {
    kind: "file",
    takenBy: ["compile"],
    help: { compile: ["FILE", "your own words: a JSON object from a tag to customizeLocale's argument"] },
  },
  plain: {
    kind: "switch",
    takenBy: COMPILED,
    help: { compile: ["", "use no no-break spaces, minus sign or bidi marks"] },
  },
  charset: {
    kind: "text",
    takenBy: COMPILED,
    help: { compile: ["SET", "latin1 or ascii: use only those characters"] },
  },
  glyphs: {
    kind: "switch",
    takenBy: ["compile"],
    help: { compile: ["", "print every character that the functions can return, and not the code"] },
  },
  name: {
    kind: "text",
    takenBy: ["compile"],
    help: { compile: ["NAME", "the function's name (default: humanize, or formatRelative)"] },
  },
  format: {
    kind: "text",
    takenBy: ["bundle", "compile"],
    help: {
      bundle: ["FORMAT", "script or esm"],
      compile: ["FORMAT", "script, esm, cjs, or dts: the TypeScript declarations of esm"],
    },
  },
  "list-locales": { kind: "switch", takenBy: [], help: { about: ["", "print every locale's tag"] } },
  version: { kind: "switch", short: "v", takenBy: [], help: { about: ["", "print the version"] } },
  help: { kind: "switch", short: "h", takenBy: [], help: { about: ["", "print this text"] } },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof TABLE;

/** The flags that were given, as they were typed. */
export type Flags = {
  readonly [Name in FlagName]?: (typeof TABLE)[Name]["kind"] extends "switch" ? boolean : string;
};

export const FLAGS: Readonly<Record<FlagName, Flag>> = TABLE;
export const FLAG_NAMES = Object.keys(FLAGS) as FlagName[];

/** The flags that any of these takes. */
export const flagsOf = (...takers: readonly Taker[]): FlagName[] =>
  FLAG_NAMES.filter((name) => FLAGS[name].takenBy.some((taker) => takers.includes(taker)));

export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Whether a flag is a switch that turns its option off. */
export const isNegated = (name: FlagName): boolean => name.startsWith("no-");

/** The library's option that a flag sets, if it sets one. */
export const optionOf = (name: FlagName): string | undefined =>
  FLAGS[name].isOption ? camelCase(name.replace(/^no-/, "")) : undefined;
