export const HELP = `Usage: cldr-duration [amount] [options]
       cldr-duration relative [date] [--now DATE] [options]
       cldr-duration between START END [options]
       cldr-duration bundle --locale en,ru [--features A,B] [--format esm]
       cldr-duration compile --languages ru,de [--tables DIR] [--relative] [options]

Prints a duration in any CLDR language.

Amounts:
  hours=8 minutes=40     fields, printed as given
  5400000, -5000, 1.5e3  a number of --input-unit, split into units
  PT90M                  an ISO 8601 duration, split into units
  "1h 30m", 01:30:00     text in --input-locale, split into units
  (none)                 one amount on each line of standard input

Options:
  --locale TAG[,TAG]     in order of preference (default: LC_ALL, LC_MESSAGES, LANG, then en)
  --case NAME            a grammatical case of the locale, such as dative
  --style STYLE          long, short, narrow, compact or digital
  --precision CALLS      as in code: 'fixedFraction(2)', 'integer().withMinDigits(2)';
                         a bare 2 means maxFraction(2)
  --rounding-mode MODE   halfEven, halfExpand, halfTrunc, halfCeil, halfFloor,
                         ceil, floor, expand or trunc
  --negative HOW         throw or minus
  --zeros HOW            omit or show
  --list TYPE            unit, and or space
  --clock FIELDS         hm, ms or hms: what the digital style always shows
  --pad-clock            01:05 for 1:05
  --numbering-system NU  latn, or the locale's native system
  --sign-display WHEN    auto, always, exceptZero or never
  --min-integer-digits N pad each field of a text style with zeros
  --no-pad-first-field   but not the first one
  --placeholder TEXT     print this for an empty line, null, NA, N/A, NaN, NaT or an infinity

For amounts that are split into units:
  --input-locale TAG     the language of text (default: --locale)
  --from FORMAT          read go, protobuf, dotnet, python or postgres
  --total FIELD          print the amount as a plain number of one unit; --precision and
                         --rounding-mode round it, the latter alone to a whole number
  --to iso               print the amount in ISO 8601
  --less-than TEXT       such as '< {0}' or 'soon', for an amount that would print as zero
  --units A,B            the fields that may be shown (default: days to seconds)
  --max-units N          show at most N adjacent units
  --input-unit FIELD     what a number counts (default: milliseconds)
  --hours-per-day N, --days-per-week N, --days-per-month N, --days-per-year N
                         other lengths, such as working time; with one, fields are split too

For relative and between, whose dates are ISO 8601, RFC 2822 or a count since 1970:
  --epoch-unit UNIT      what digits count: seconds, milliseconds (default), microseconds
                         or nanoseconds
  --time-zone ZONE       local, UTC or an offset such as +05:30
  --now DATE             what relative counts from (default: the present)
  --numeric WHEN         auto or always, which uses no words such as "yesterday"
  --tense TENSE          auto, past or future: a date on the other side counts as the present
  --now-below MS         print "now" for a gap of fewer milliseconds
  --frame FRAME          auto or none, which prints the amount without "ago" or "in"
  --capitalize           start with a capital letter
  --first-day-of-week N  1 (Monday) to 7: weeks then have words such as "last week"

bundle writes the library as one ES5 script, which defines the global CldrDuration:
  --features A,B         duration, humanize, number, match, between, relative, range, parse,
                         find, iso, customize, intl, intl/relative or all; or mini alone
                         (default: the first four, customize and intl)
  --format FORMAT        script or esm

compile writes small ES5 functions with fixed options. It takes --locale, --case, --style,
--units, --max-units, --input-unit, --rounding-mode, --list, --clock, --pad-clock, --zeros,
--less-than, --min-integer-digits, --no-pad-first-field, --numbering-system and:
  --precision N          up to 3 digits after a clock's seconds, or 'fixedFraction(N)'
  --languages A,B        in place of --locale: one function for all these, which takes a tag
  --tables DIR           write each language to DIR/TAG.json; the function takes such a table
  --relative             print relative time, of a date less the present; it takes --style,
                         --units, --input-unit, --rounding-mode, --now-below, --numbering-system
  --formats FILE         a function for each key of a JSON object, such as
                         {"lap": {"style": "digital", "precision": 1}, "ago": {"relative": true}}
  --wording FILE         your own words: a JSON object from a tag to customizeLocale's argument
  --plain                use no no-break spaces, minus sign or bidi marks
  --charset SET          latin1 or ascii: use only those characters
  --glyphs               print every character that the functions can return, and not the code
  --name NAME            the function's name (default: humanize, or formatRelative)
  --format FORMAT        script, esm or cjs

  --list-locales         print every locale's tag
  --version              print the version
  --help                 print this text
`;
