// What `compile` writes. It is never imported: scripts/build/template.ts lowers it to ES5 and cuts it
// at each test of NEEDS, and `specialize` keeps the branches and declarations that are used.
// It divides and never takes `%` of an amount, which is slow for doubles on interpreters.
// A comment belongs inside the branch that it explains, and a declaration before its first use.

import type { Needs, Tables } from "./tables.js";

declare const NEEDS: Needs;
declare const {
  AFTER_LIST,
  CLOCK_SEPARATOR,
  CLOCK_STARTS,
  CLOCK_WIDTHS,
  DECIMAL,
  DIGITS,
  FORMS,
  FORMS_PERIOD,
  FORMS_REPEAT_FROM,
  GROUP,
  GROUP_END,
  GROUPED_FROM,
  LAST_UNITS,
  MICROSECOND,
  MILLIONS_FORM,
  MINUS,
  PATTERNS,
  ROUNDS_AWAY,
  SEPARATOR,
  SEPARATORS,
  SEPARATORS_BEFORE_WORD,
  SIZES,
  SMALLEST_UNIT,
  STARTS_WITH_WORD,
}: Tables;

const cachedFields = SIZES.map((): (string | undefined)[] => []);

function localize(text: string): string {
  return text.replace(/\d/g, (digit) => DIGITS[+digit] as string);
}

function formOf(count: number): number {
  if (NEEDS.millions) {
    if (count && count % 1e6 === 0) return MILLIONS_FORM;
  }
  return +(FORMS[
    count < FORMS_REPEAT_FROM ? count : FORMS_REPEAT_FROM + ((count - FORMS_REPEAT_FROM) % FORMS_PERIOD)
  ] as string);
}

function writeField(unit: number, count: number, sign: string): string {
  const patterns = PATTERNS[unit] as readonly string[];
  let pattern = patterns[NEEDS.plurals ? formOf(count) : 0] as string;
  if (NEEDS.numberless) {
    if (sign && pattern.indexOf("{0}") < 0) pattern = patterns[0] as string;
  }
  let number = sign + (count < GROUPED_FROM ? count : String(count).replace(GROUP_END, "$&" + GROUP));
  if (NEEDS.digits) {
    number = localize(number);
  }
  const text = NEEDS.fullPatterns ? pattern.replace("{0}", number) : number + pattern;
  if (count < (unit ? 60 : 366) && !sign) (cachedFields[unit] as string[])[count] = text;
  return text;
}

function writeClock(time: number, first: number, sign: string): string {
  const start = CLOCK_STARTS[first] as number;
  let rest = time;
  let text = sign;
  for (let unit = start; unit <= (LAST_UNITS[first] as number); unit++) {
    const size = SIZES[unit] as number;
    if (NEEDS.clockFraction) {
      if (unit === SMALLEST_UNIT) {
        text += DECIMAL + String(1000 + Math.round(rest / size)).slice(1);
        break;
      }
    }
    const count = Math.floor(rest / size);
    if (unit > start) text += CLOCK_SEPARATOR;
    text += count < 10 && (unit > start || (CLOCK_WIDTHS[first] as number) > 1) ? "0" + count : count;
    rest -= count * size;
  }
  return NEEDS.digits ? localize(text) : text;
}

function separate(item: string, index: number, isLast: boolean): string {
  if (!index) return item;
  let separators = SEPARATORS;
  if (NEEDS.conjunction) {
    if (STARTS_WITH_WORD.test(item)) separators = SEPARATORS_BEFORE_WORD;
  }
  const text = separators[(index > 1 ? 2 : 0) + (isLast ? 1 : 0)] + item;
  return NEEDS.afterList ? text + (isLast ? AFTER_LIST[index > 1 ? 1 : 0] : "") : text;
}

function round(time: number, step: number, microsecond: number, negative: boolean): number {
  let result = Math.floor(time / step) * step;
  let excess = time - result;
  if (excess !== (excess | 0)) {
    // The error of a double's arithmetic is not time: 75.1 - 15.1 is 60.
    const half = Math.round(excess * 2) / 2;
    const twelfthDigit = 10 ** Math.floor(Math.log(time) / Math.LN10) * 1e-11;
    if (Math.abs(excess - half) < Math.min(twelfthDigit, microsecond) / 2) excess = half;
    if (excess === step) return result + step;
  }
  if (NEEDS.roundingAway) {
    let away = ROUNDS_AWAY;
    if (NEEDS.byParity) {
      away = (result / step) % 2 === 1;
    }
    if (NEEDS.bySign) {
      if (negative) away = !away;
    }
    if (NEEDS.nearest ? excess * 2 > step || (excess * 2 === step && away) : excess && away) result += step;
  }
  return result;
}

export function humanize(amount: number): string {
  if (typeof amount !== "number") throw new TypeError("amount must be a number");
  const negative = amount < 0;
  let rest = negative ? -amount : amount;
  if (!(rest < 1e15)) throw new RangeError("amount must be below 1e15");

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

  let sign = negative && rest ? MINUS : "";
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
      const field = (!sign && (cachedFields[unit] as string[])[count]) || writeField(unit, count, sign);
      if (NEEDS.list) {
        const isLast = NEEDS.clock ? !rest && (CLOCK_STARTS[first] as number) > SMALLEST_UNIT : !rest;
        text += separate(field, items++, isLast);
      } else {
        text = text ? text + SEPARATOR + field : field;
      }
      sign = "";
    }
    if (NEEDS.clock) {
      if ((CLOCK_STARTS[first] as number) <= SMALLEST_UNIT) {
        const clock = writeClock(rest, first, sign);
        if (NEEDS.list) {
          text += separate(clock, items, true);
        } else {
          text = text ? text + SEPARATOR + clock : clock;
        }
      }
    }
    return text || writeField(LAST_UNITS[first] as number, 0, "");
  } else {
    return writeClock(rest, first, sign);
  }
}
