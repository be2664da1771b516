// The flags of one compiled function, from the command line or from a file of formats.

import { reject } from "../check/errors.js";
import {
  camelCase,
  FLAGS,
  type FlagName,
  type Flags,
  flagsOf,
  isNegated,
  type Kind,
  optionOf,
} from "./flags.js";
import { checkFunctionName } from "./function-name.js";
import { isJsonObject, readJsonObject } from "./json-file.js";

const FUNCTION_FLAGS = flagsOf("compiled duration", "compiled relative");

/** One function of a file. */
export interface FormatFlags {
  readonly name: string;
  readonly flags: Flags;
  /** The file and the key. */
  readonly origin?: string;
}

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isText = (value: unknown): boolean => typeof value === "string";
const isName = (value: unknown): boolean => typeof value === "string" && !value.includes(",");

/** What a key's value must be, in words and as a test. */
function typeOf(kind: Kind): [expected: string, test: (value: unknown) => boolean] {
  switch (kind) {
    case "switch":
      return ["true or false", (value) => typeof value === "boolean"];
    case "count":
      return ["a whole number", isCount];
    case "length":
      return ["a number", (value) => typeof value === "number"];
    case "precision":
      return ['a count, or a string such as "fixedFraction(1)"', (value) => isCount(value) || isText(value)];
    case "list":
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
    // The library's name for a negated flag is taken too.
    const opposite = FUNCTION_FLAGS.find((name) => isNegated(name) && optionOf(name) === key);
    const flag = opposite ?? FUNCTION_FLAGS.find((name) => camelCase(name) === key);
    if (!flag) reject(`${origin}: A key`, `one of ${FUNCTION_FLAGS.map(camelCase).join(", ")}`, key);
    const [expected, test] = typeOf(FLAGS[flag].kind);
    if (!test(value)) reject(`${origin}: ${key}`, expected, value);
    return [flag, typeof value === "boolean" ? (opposite ? !value : value) : String(value)];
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
    const taken = flagsOf(relative ? "compiled relative" : "compiled duration");
    const stray = (Object.keys(own) as FlagName[]).find((flag) => !taken.includes(flag));
    if (stray)
      throw new TypeError(
        `${origin}: A format for ${relative ? "relative time" : "durations"} does not take ${camelCase(stray)}`,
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
