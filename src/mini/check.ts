export const isOneOf = (value: unknown, allowed: readonly unknown[]): boolean => allowed.indexOf(value) >= 0;

export function refuse(what: string, advice = ""): never {
  throw new TypeError(`mini cannot take this ${what}${advice}`);
}

/** Whether a value is an array of one or more of the allowed items. */
export const isListOf = (items: unknown, allowed: readonly unknown[]): boolean =>
  Array.isArray(items) && items.length > 0 && items.every((item) => isOneOf(item, allowed));

/** Throws for any option but the given ones, since ignoring it would give other text. */
export const refuseOthers = (options: object, taken: readonly string[], advice: string): void => {
  // The getters of a class are not enumerable. The last prototype is `Object`'s, and has no options.
  const prototype = Object.getPrototypeOf(options);
  const names = prototype && Object.getPrototypeOf(prototype) ? Object.getOwnPropertyNames(prototype) : [];
  for (const name in options) names.push(name);
  for (let name = names.pop(); name; name = names.pop()) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && typeof value !== "function" && !isOneOf(name, taken)) refuse(name, advice);
  }
};
