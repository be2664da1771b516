export const isOneOf = (value: unknown, allowed: readonly unknown[]): boolean => allowed.indexOf(value) >= 0;

export function refuse(what: string, advice = ""): never {
  throw new TypeError(`mini cannot take this ${what}${advice}`);
}

/** Whether a value is an array of one or more of the allowed items. */
export const isListOf = (items: unknown, allowed: readonly unknown[]): boolean =>
  Array.isArray(items) && items.length > 0 && items.every((item) => isOneOf(item, allowed));

/** Throws for any option but the given ones, since ignoring it would give other text. */
export const refuseOthers = (options: object, taken: readonly string[], advice: string): void => {
  const given = options as Record<string, unknown>;
  // A class's getters are not enumerable, and its methods are no options. The last prototype is `Object`'s.
  const prototype = Object.getPrototypeOf(options);
  const names =
    prototype && Object.getPrototypeOf(prototype)
      ? Object.getOwnPropertyNames(prototype).filter((name) => typeof given[name] !== "function")
      : [];
  for (const name in options) names.push(name);
  names.forEach((name) => {
    if (given[name] !== undefined && !isOneOf(name, taken)) refuse(name, advice);
  });
};
