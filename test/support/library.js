import * as main from "cldr-duration";
import * as intl from "cldr-duration/intl";
import * as intlRelative from "cldr-duration/intl/relative";

/** The exports of the main entry and the polyfills. */
export const library = { ...main, ...intl, ...intlRelative };

export const joinParts = (parts) => parts.map((part) => part.value).join("");

export function deepFreeze(value) {
  if (Object(value) === value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
