// What `compile` writes. It is never imported: scripts/build/template.ts lowers it to ES5 and cuts it
// at each test of NEEDS, and `specialize` keeps the branches and declarations that are used.
// A comment belongs inside the branch that it explains, and a declaration before its first use.
//
// It must run on the engines of watches. Espruino garbles text that is appended with `+=`, cut, or put
// through a regular expression, so only ASCII digits are ever cut here. MicroQuickJS refuses a write past
// an array's end. And `%` of a double is slow on interpreters, so amounts are divided.

import type { Constants, Needs, Pattern, Table } from "./tables.js";

declare const NEEDS: Needs;
declare const { CLOCK_STARTS, LAST_UNITS, MICROSECOND, NOW_BELOW, SIZES, SMALLEST_UNIT }: Constants;
/** Which of these there are depends on where the tables are kept. */
declare const TABLE: Table;
/** By unit, then by count: the fields that have been printed. */
declare const CACHE: string[][];
declare const TABLES: Record<string, Table | undefined>;
declare const FIRST_LANGUAGE: string;
declare const STAMP: string;
declare const TABLE_KEYS: readonly (keyof Table)[];

function refuse(message: string): never {
  // Espruino has no RangeError.
  const error = new (typeof RangeError === "function" ? RangeError : Error)(message);
  error.name = "RangeError";
  throw error;
}

function localize(ascii: string, table: Table): string {
  if (!table.digits) return ascii;
  let text = "";
  for (let index = 0; index < ascii.length; index++) text = text + table.digits[+(ascii[index] as string)];
  return text;
}

function writeCount(count: number, table: Table): string {
  let digits = "" + count;
  let groups = "";
  if (count >= table.groupedFrom) {
    for (let size = table.groups[0]; digits.length > size; size = table.groups[1]) {
      groups =
        table.group + (NEEDS.digits ? localize(digits.slice(-size), table) : digits.slice(-size)) + groups;
      digits = digits.slice(0, -size);
    }
  }
  return (NEEDS.digits ? localize(digits, table) : digits) + groups;
}

function patternOf(unit: number, count: number, table: Table): Pattern {
  const byForm = table.patterns[unit] as Pattern[];
  if (NEEDS.millions) {
    if (count >= 1e6 && count % 1e6 === 0) return byForm[table.millionsForm] as Pattern;
  }
  if (NEEDS.lateRepeat) {
    const from = table.repeatFrom;
    const place = count < from ? count : from + ((count - from) % (table.forms.length - from));
    return byForm[+(table.forms[place] as string)] as Pattern;
  } else {
    return byForm[NEEDS.plurals ? +(table.forms[count % table.forms.length] as string) : 0] as Pattern;
  }
}

function writeField(unit: number, count: number, sign: string, table: Table): string {
  let pattern = patternOf(unit, count, table);
  const number = sign + writeCount(count, table);
  if (NEEDS.numberless) {
    if (typeof pattern !== "string" && pattern.length < 2) {
      if (!sign) return pattern[0];
      pattern = (table.patterns[unit] as Pattern[])[0] as Pattern;
    }
  }
  if (NEEDS.fullPatterns) {
    if (typeof pattern !== "string") return pattern[0] + number + pattern[1];
  }
  return number + pattern;
}

function rememberField(unit: number, count: number, sign: string, table: Table): string {
  const text = writeField(unit, count, sign, table);
  const cached = CACHE[unit] as string[];
  if (count < (unit ? 60 : 366) && !sign) {
    // MicroQuickJS allows no gap in an array.
    while (cached.length < count) cached.push("");
    cached[count] = text;
  }
  return text;
}

function writeClock(time: number, first: number, sign: string, table: Table): string {
  const start = CLOCK_STARTS[first] as number;
  let rest = time;
  let text = sign;
  for (let unit = start; unit <= (LAST_UNITS[first] as number); unit++) {
    const size = SIZES[unit] as number;
    const count = Math.floor(rest / size);
    const hasTwoDigits = unit > start || (table.clockWidths[first] as number) > 1;
    let separator = unit > start ? table.clockMark : "";
    let digits = (count < 10 && hasTwoDigits ? "0" : "") + count;
    if (NEEDS.clockFraction) {
      if (unit === SMALLEST_UNIT) {
        separator = table.decimal;
        digits = ("00" + Math.round(rest / size)).slice(-3);
      }
    }
    text = text + separator + (NEEDS.digits ? localize(digits, table) : digits);
    rest -= count * size;
  }
  return text;
}

function separate(
  item: string,
  index: number,
  isLast: boolean,
  startsWithWord: boolean,
  table: Table,
): string {
  if (!index) return item;
  const separators = NEEDS.conjunction
    ? (startsWithWord && table.beforeWord) || table.separators
    : table.separators;
  const text = separators[(index > 1 ? 2 : 0) + (isLast ? 1 : 0)] + item;
  if (NEEDS.afterList) {
    if (isLast && table.afterList) return text + table.afterList[index > 1 ? 1 : 0];
  }
  return text;
}

function round(time: number, step: number, microsecond: number, negative: boolean): number {
  const result = Math.floor(time / step) * step;
  let excess = time - result;
  if (excess % 1) {
    // The error of a double's arithmetic is not time: 75.1 - 15.1 is 60.
    const half = Math.round(excess * 2) / 2;
    let lastDigit = microsecond;
    while (lastDigit * 1e11 > time) lastDigit /= 10;
    if (Math.abs(excess - half) * 2 < lastDigit) excess = half;
  }
  const away = NEEDS.byParity
    ? (result / step) % 2 === 1
    : NEEDS.awayIfPositive
      ? NEEDS.bySign
        ? !negative
        : true
      : NEEDS.bySign
        ? negative
        : false;
  const goesUp = NEEDS.nearest
    ? excess * 2 > step || (excess * 2 === step && away)
    : excess === step || (excess && away);
  return goesUp ? result + step : result;
}

function printDuration(amount: number, table: Table): string {
  if (typeof amount !== "number") throw new TypeError("amount must be a number");
  const negative = amount < 0;
  let rest = Math.abs(amount);
  if (!(rest < 1e15)) refuse("amount must be below 1e15");

  let first = 0;
  while (first < SMALLEST_UNIT && rest < (SIZES[first] as number)) first++;
  if (NEEDS.loneMilliseconds) {
    if (!rest) first--;
  }
  const step = SIZES[LAST_UNITS[first] as number] as number;
  if (NEEDS.thousandths) {
    if (step >= 1) rest = round(rest, step, MICROSECOND, negative);
    else if (rest % 1) rest = round(rest * 1000, 1, 1e-3, negative) / 1000;
  } else {
    rest = round(rest, step, MICROSECOND, negative);
  }
  if (first && rest === SIZES[first - 1]) first--;
  let sign = negative && rest ? table.minus : "";

  if (NEEDS.fields) {
    let text = "";
    let items = 0;
    for (let unit = first; NEEDS.clock ? rest && unit < (CLOCK_STARTS[first] as number) : rest; unit++) {
      const size = SIZES[unit] as number;
      if (NEEDS.thousandths ? size >= 1 && rest < size : rest < size) continue;
      let count = Math.floor(rest / size);
      if (NEEDS.thousandths) {
        if (size < 1) count = Math.round(rest * 1000);
        rest = size < 1 ? 0 : rest - count * size;
      } else {
        rest -= count * size;
      }
      const field = NEEDS.cache
        ? (!sign && (CACHE[unit] as string[])[count]) || rememberField(unit, count, sign, table)
        : writeField(unit, count, sign, table);
      if (NEEDS.list) {
        const isLast = NEEDS.clock ? !rest && (CLOCK_STARTS[first] as number) > SMALLEST_UNIT : !rest;
        const startsWithWord = NEEDS.conjunction
          ? !!table.beforeWord && typeof patternOf(unit, count, table) !== "string"
          : false;
        text = text + separate(field, items++, isLast, startsWithWord, table);
      } else {
        text = text ? text + table.separator + field : field;
      }
      sign = "";
    }
    if (NEEDS.clock) {
      if ((CLOCK_STARTS[first] as number) <= SMALLEST_UNIT) {
        const clock = writeClock(rest, first, sign, table);
        if (NEEDS.list) {
          text = text + separate(clock, items, true, false, table);
        } else {
          text = text ? text + table.separator + clock : clock;
        }
      }
    }
    return text || writeField(LAST_UNITS[first] as number, 0, "", table);
  } else {
    return writeClock(rest, first, sign, table);
  }
}

function printRelative(difference: number, table: Table): string {
  if (typeof difference !== "number") throw new TypeError("difference must be a number");
  let gap = Math.abs(difference);
  if (NEEDS.seconds) {
    // Half a microsecond makes up for the error of a double's arithmetic.
    gap = gap % 1 ? gap * 1000 + 5e-4 : gap * 1000;
  }
  gap = Math.floor(gap);
  if (!(gap <= 8.64e15)) refuse("difference must be within 100,000,000 days");
  if (NEEDS.nowWord) {
    if (gap < NOW_BELOW) return table.now;
  }

  let unit = 0;
  while (unit < SMALLEST_UNIT && gap < (SIZES[unit] as number)) unit++;
  const size = SIZES[unit] as number;
  let count = Math.floor(gap / size);
  if (NEEDS.roundingAway) {
    if (NEEDS.nearest ? (gap - count * size) * 2 >= size : gap > count * size) count++;
    if (unit && count * size === SIZES[unit - 1]) {
      unit--;
      count = 1;
    }
  }
  const isFuture = difference > 0 && gap > 0;
  const frame = isFuture ? table.future : table.past;
  return frame[0] + writeField(isFuture ? SIZES.length + unit : unit, count, "", table) + frame[1];
}

export function inOneLanguage(value: number): string {
  return NEEDS.relative ? printRelative(value, TABLE) : printDuration(value, TABLE);
}

export function inLanguage(value: number, language?: string): string {
  const table = TABLES[language === undefined ? FIRST_LANGUAGE : language];
  if (typeof table !== "object" || language === "__proto__")
    refuse("language must be one that this function was compiled for");
  return NEEDS.relative ? printRelative(value, table) : printDuration(value, table);
}

export function withTable(value: number, table: Table): string {
  let fits = table && table.stamp === STAMP;
  for (let index = 0; fits && index < TABLE_KEYS.length; index++)
    fits = table[TABLE_KEYS[index] as keyof Table] !== undefined;
  if (!fits) refuse("table must be parsed JSON from the same release and flags as this function");
  return NEEDS.relative ? printRelative(value, table) : printDuration(value, table);
}
