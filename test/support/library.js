import * as main from "cldr-duration";
import * as intl from "cldr-duration/intl";

/** The exports of the main and intl entries, as the ES5 bundle has them. */
export const library = { ...main, ...intl };

export const joinParts = (parts) => parts.map((part) => part.value).join("");

export function deepFreeze(value) {
  if (Object(value) === value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
