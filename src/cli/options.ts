import type { BetweenOptions } from "../between/duration-between.js";
import { rejectValue } from "../check/errors.js";
import type { HumanizerOptions } from "../humanize/settings.js";
import type { RelativeOptions } from "../relative/options.js";
import { splitList } from "./arguments.js";
import { FLAG_NAMES, FLAGS, type FlagName, type Flags, isNegated, optionOf } from "./flags.js";
import { parsePrecision } from "./precision-text.js";

function readValue(name: FlagName, given: string | boolean): unknown {
  if (typeof given === "boolean") return isNegated(name) ? !given : given;
  const readNumber = (pattern: RegExp, expected: string) =>
    pattern.test(given) ? Number(given) : rejectValue(`--${name}`, expected, given);
  switch (FLAGS[name].kind) {
    case "count":
      return readNumber(/^\d+$/, "a whole number");
    case "length":
      return readNumber(/^\d+(\.\d+)?$/, "a number such as 7.5");
    case "list":
      return splitList(given);
    case "precision":
      return parsePrecision(given);
    default:
      return given;
  }
}

/** The flags as options. Their values are left for the formatters to check. */
export function toOptions(flags: Flags): HumanizerOptions & RelativeOptions & BetweenOptions {
  const entries = FLAG_NAMES.flatMap((name) => {
    const [option, given] = [optionOf(name), flags[name]];
    return option && given !== undefined ? [[option, readValue(name, given)]] : [];
  });
  return Object.fromEntries(entries);
}
