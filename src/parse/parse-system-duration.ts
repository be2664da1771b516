import { MAX_TEXT_LENGTH } from "../check/limits.js";
import { oneOf } from "../check/options.js";
import { shiftPoint } from "../decimal/decimal.js";
import { hasMinus, negate, withoutSign } from "../decimal/signed-text.js";
import { matchIso } from "../fields/read-iso.js";
import { DAYS, HOURS, SECONDS, type Unit, YEARS } from "../units/unit.js";
import { checkLength, refuse } from "./errors.js";
import { addField, type ParsedFields } from "./fields.js";

export const SYSTEM_FORMATS = ["go", "protobuf", "dotnet", "python", "postgres"] as const;

/**
 * The systems whose durations `parseSystemDuration` reads.
 * @example
 * const format: SystemFormat = "postgres";
 */
export type SystemFormat = (typeof SYSTEM_FORMATS)[number];

/** A field as it is written: its unit, and its digits with any sign. */
type Written = readonly [unit: Unit, text: string | undefined];

/** Gives the fields of a text, or nothing if it is not in the format. */
type Reader = (text: string) => readonly Written[] | null | undefined;

/** Fields of neighbouring units. A minus sign outside them reverses each one's own. */
const run = (first: Unit, texts: readonly (string | undefined)[], outerSign?: string): Written[] =>
  texts.map((text, index) => [(first + index) as Unit, text && outerSign === "-" ? negate(text) : text]);

const GO_UNITS = ["h", "m", "s", "ms", "us", "ns"];

/** https://pkg.go.dev/time#ParseDuration takes the units in any order, each with a fraction. */
const readGo: Reader = (text) => {
  const body = text.replace(/^[-+]/, "").replace(/[\u00b5\u03bc](?=s)/g, "u");
  if (body === "0") return [[SECONDS, body]];
  const pieces = body.split(/([a-z]+)/);
  const written: Written[] = [];
  for (let index = 1; index < pieces.length; index += 2) {
    const number = pieces[index - 1] as string;
    const unit = GO_UNITS.indexOf(pieces[index] as string);
    if (unit < 0 || !/^(?=\.?\d)\d*(\.\d*)?$/.test(number)) return undefined;
    written.push([(HOURS + unit) as Unit, `${hasMinus(text) ? "-" : ""}0${number}`]);
  }
  return pieces[pieces.length - 1] || !written.length ? undefined : written;
};

/** Go holds an interval in a signed count of 2^63 nanoseconds. */
const GO_MAX_SECONDS = 9223372036;

/** Go's nanoseconds and microseconds can be more than a double holds, but their seconds cannot. */
const inSeconds = (field: Written): Written => {
  const unit = field[0];
  const text = field[1];
  if (!text || unit <= SECONDS) return field;
  return [SECONDS, (hasMinus(text) ? "-" : "") + shiftPoint(withoutSign(text), 3 * (SECONDS - unit))];
};

const readProtobuf: Reader = (text) =>
  /^-?\d+(\.\d{1,9})?s$/.test(text) ? [[SECONDS, text.slice(0, -1)]] : undefined;

/** A TimeSpan's constant and general formats. .NET itself would read 25:00:00 as days, so hours stay below 24. */
const readDotnet: Reader = (text) => {
  const match = /^(-?)(?:(\d+)[.:])?([01]?\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d{1,7})?)$/.exec(
    text.replace(/[,\u066b]/, "."),
  );
  return match && run(DAYS, match.slice(2), match[1]);
};

/** A timedelta as Python, Django and pandas write it. Only the days have a sign. */
const readPython: Reader = (text) => {
  const wholeDays = /^(-?\d+) days?$/.exec(text);
  if (wholeDays) return [[DAYS, wholeDays[1]]];
  const match = /^(?:(-?\d+) (?:days?,? \+?)?)?([01]?\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d{1,9})?)$/.exec(
    text,
  );
  return match && run(DAYS, match.slice(1));
};

// https://www.postgresql.org/docs/current/datatype-datetime.html#DATATYPE-INTERVAL-OUTPUT
// Each is matched against the text with a space after it, so that every part ends in one.
const POSTGRES =
  /^(?:([-+]?\d+) years? )?(?:([-+]?\d+) mons? )?(?:([-+]?\d+) days? )?(?:([-+]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?) )?$/;
const VERBOSE =
  /^@ (?=[-\d])(?:(-?\d+) years? )?(?:(-?\d+) mons? )?(?:(-?\d+) days? )?(?:(-?\d+) hours? )?(?:(-?\d+) mins? )?(?:(-?\d+(?:\.\d+)?) secs? )?(ago )?$/;
const SQL_STANDARD =
  /^(?:([-+]?)(\d+)-(\d|1[01]) )?(?:(?:([-+]?)(\d+) )?([-+]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?) )?$/;

const readSqlStandard = (match: RegExpExecArray): Written[] => {
  const signs = [match[1], match[4], match[6]];
  const leading = match[0][0] === "-" ? "-" : "";
  // One sign at the start covers every part, unless another part has its own.
  const signOf = (part: number) => (signs.filter(Boolean).length > 1 ? signs[part] : signs[part] || leading);
  return run(YEARS, match.slice(2, 4), signOf(0)).concat(
    run(DAYS, [match[5]], signOf(1)),
    run(HOURS, match.slice(7), signOf(2)),
  );
};

const readPostgres: Reader = (text) => {
  if (/^(@ )?0$/.test(text)) return [[SECONDS, "0"]];
  const iso = matchIso(text);
  if (iso) return run(YEARS, iso);
  const spaced = `${text} `;
  const usual = POSTGRES.exec(spaced);
  if (usual)
    return run(YEARS, [usual[1], usual[2], undefined, usual[3]]).concat(run(HOURS, usual.slice(5), usual[4]));
  const verbose = VERBOSE.exec(spaced);
  if (verbose)
    return run(YEARS, [verbose[1], verbose[2], undefined].concat(verbose.slice(3, 7)), verbose[7] && "-");
  const standard = SQL_STANDARD.exec(spaced);
  return standard && readSqlStandard(standard);
};

const FORMATS: Readonly<Record<SystemFormat, readonly [read: Reader, example: string]>> = {
  go: [readGo, "1h30m0.5s"],
  protobuf: [readProtobuf, "3.500s"],
  dotnet: [readDotnet, "1.02:03:04.5000000"],
  python: [readPython, "1 day, 2:03:04.500000"],
  postgres: [readPostgres, "1 mon 2 days 03:04:05"],
};

/** The sum in each field, unless one is too large for a double. */
const toFields = (written: readonly Written[]): ParsedFields | undefined => {
  const fields: ParsedFields = {};
  const fits = written.every((field) => {
    const digits = field[1];
    return !digits || addField(fields, field[0], withoutSign(digits), hasMinus(digits));
  });
  return fits ? fields : undefined;
};

/**
 * Reads a duration as a system writes it. The fields may have mixed signs, as the text does, and
 * `Humanizer` sums them. The format is never guessed, since one text can mean different amounts.
 * @example
 * parseSystemDuration("-1 day, 23:59:59", "python"); // { days: -1, hours: 23, minutes: 59, seconds: 59 }
 */
export const parseSystemDuration = (text: string, format: SystemFormat): ParsedFields => {
  const entry = FORMATS[oneOf("format", format, SYSTEM_FORMATS)];
  checkLength(text, MAX_TEXT_LENGTH);
  const trimmed = text.trim();
  const written =
    entry[0](trimmed) ||
    refuse("syntax", `must be in the ${format} format, such as ${entry[1]}`, text, {
      fault: trimmed ? "order" : "empty",
      index: text.indexOf(trimmed),
      length: trimmed.length,
    });
  const fields = toFields(written);
  if (fields) return fields;
  const large = format === "go" && toFields(written.map(inSeconds));
  return large && Math.abs(large.seconds || 0) <= GO_MAX_SECONDS
    ? large
    : refuse("range", "must be below 2^53 in each field", text);
};
