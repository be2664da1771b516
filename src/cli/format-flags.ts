// The flags of one compiled function, from the command line or from a file of formats.

import { reject } from "../check/errors.js";
import type { Flags } from "./arguments.js";
import { checkFunctionName } from "./function-name.js";
import { isJsonObject, readJsonObject } from "./json-file.js";

type FlagName = keyof Flags;

const SHARED = [
  "relative",
  "style",
  "units",
  "input-unit",
  "rounding-mode",
  "numbering-system",
  "plain",
  "charset",
] as const;
export const RELATIVE_FLAGS: readonly FlagName[] = [...SHARED, "now-below"];
export const DURATION_FLAGS: readonly FlagName[] = [
  ...SHARED,
  "case",
  "max-units",
  "list",
  "clock",
  "pad-clock",
  "precision",
  "zeros",
  "less-than",
  "min-integer-digits",
  "no-pad-first-field",
];
export const FUNCTION_FLAGS = [...new Set([...DURATION_FLAGS, ...RELATIVE_FLAGS])];

/** One function of a file. */
export interface FormatFlags {
  readonly name: string;
  readonly flags: Flags;
  /** The file and the key. */
  readonly origin?: string;
}

export const keyOf = (flag: string): string =>
  flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isText = (value: unknown): boolean => typeof value === "string";
const isName = (value: unknown): boolean => typeof value === "string" && !value.includes(",");

/** What a key's value must be, in words and as a test. */
function typeOf(flag: FlagName): [expected: string, test: (value: unknown) => boolean] {
  switch (flag) {
    case "relative":
    case "plain":
    case "pad-clock":
    case "no-pad-first-field":
      return ["true or false", (value) => typeof value === "boolean"];
    case "max-units":
    case "min-integer-digits":
    case "now-below":
      return ["a whole number", isCount];
    case "precision":
      return ['a count, or a string such as "fixedFraction(1)"', (value) => isCount(value) || isText(value)];
    case "units":
      return [
        'an array such as ["hours", "minutes"]',
        (value) => Array.isArray(value) && value.every(isName),
      ];
    default:
      return ["a string", isText];
  }
}

function readOwnFlags(format: unknown, origin: string): Flags {
  if (!isJsonObject(format)) reject(origin, "an object of flags", format);
  const flags = Object.entries(format).map(([key, value]): [FlagName, string | boolean] => {
    // The library's name for this flag is taken too.
    const isOpposite = key === "padFirstField";
    const flag = isOpposite ? "no-pad-first-field" : FUNCTION_FLAGS.find((name) => keyOf(name) === key);
    if (!flag) reject(`${origin}: A key`, `one of ${FUNCTION_FLAGS.map(keyOf).join(", ")}`, key);
    const [expected, test] = typeOf(flag);
    if (!test(value)) reject(`${origin}: ${key}`, expected, value);
    return [flag, typeof value === "boolean" ? value !== isOpposite : String(value)];
  });
  return Object.fromEntries(flags);
}

/** The formats of a file. Each has those of the command's flags that it takes and does not set. */
export function readFormats(path: string, defaults: Flags): FormatFlags[] {
  const contents = 'with a key for each function, such as {"lap": {"style": "digital"}}';
  const entries = Object.entries(readJsonObject(path, contents));
  if (!entries.length) throw new TypeError(`${path}: The file must hold an object ${contents}`);
  const unused = new Set(FUNCTION_FLAGS.filter((flag) => flag in defaults));

  const formats = entries.map(([name, format]) => {
    checkFunctionName(`${path}: A format's name`, name);
    const origin = `${path}: ${name}`;
    const own = readOwnFlags(format, origin);
    const { relative, style } = { ...defaults, ...own };
    const taken = relative ? RELATIVE_FLAGS : DURATION_FLAGS;
    const stray = (Object.keys(own) as FlagName[]).find((flag) => !taken.includes(flag));
    if (stray)
      throw new TypeError(
        `${origin}: A format for ${relative ? "relative time" : "durations"} does not take ${keyOf(stray)}`,
      );
    const inherited = taken.filter(
      (flag) => flag in defaults && (flag !== "precision" || style === "digital"),
    );
    for (const flag of inherited) unused.delete(flag);
    return {
      name,
      origin,
      flags: { ...Object.fromEntries(inherited.map((flag) => [flag, defaults[flag]])), ...own },
    };
  });
  const [stray] = unused;
  if (stray) throw new TypeError(`${path}: No format takes --${stray}`);
  return formats;
}
