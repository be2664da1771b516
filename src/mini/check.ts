export const isOneOf = (value: unknown, allowed: readonly unknown[]): boolean => allowed.indexOf(value) >= 0;

export function refuse(what: string, advice = ""): never {
  throw new TypeError(`mini cannot take this ${what}${advice}`);
}

/** Whether a value is an array of one or more of the allowed items. */
export const isListOf = (items: unknown, allowed: readonly unknown[]): boolean =>
  Array.isArray(items) && items.length > 0 && items.every((item) => isOneOf(item, allowed));

/**
 * Throws for an option that is not taken, since ignoring it would give other text. The full entry's are
 * looked for by name, so that they are found wherever they stand, and a class's other getters are not called.
 */
export const refuseOthers = (
  options: object,
  taken: readonly string[],
  fullOptions: readonly string[],
  advice: string,
): void => {
  const names = fullOptions.concat(Object.keys(options ?? refuse("options")));
  for (let index = 0, name = names[0]; name; name = names[++index])
    if ((options as Record<string, unknown>)[name] !== undefined && !isOneOf(name, taken))
      refuse(name, advice);
};
