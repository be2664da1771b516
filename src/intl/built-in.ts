// biome-ignore lint/suspicious/noShadowRestrictedNames: types a global that ES5 engines lack
declare const Symbol: { (): unknown; readonly toStringTag?: string; for?(name: string): string } | undefined;

/** Defines a property as the standard's built-ins have them: not enumerable, but configurable. */
export const defineBuiltIn = (target: object, key: string, value: unknown, writable: boolean): void => {
  // Some ES5 engines let no function's name change.
  if (Object.getOwnPropertyDescriptor(target, key)?.configurable === false && !writable) return;
  Object.defineProperty(target, key, { value, writable, enumerable: false, configurable: true });
};

/** Sets what `Object.prototype.toString` calls an object, on engines that have symbols. */
export const defineTag = (target: object, tag: string): void => {
  const key = typeof Symbol === "function" && Symbol.toStringTag;
  if (key) defineBuiltIn(target, key, tag, false);
};

/** A key that every copy of this library shares, and that is out of sight on engines with symbols. */
export const sharedKey = (name: string): string =>
  (typeof Symbol === "function" && Symbol.for?.(name)) || name;

/** Gives a constructor its standard names, since a minifier renames the class. */
export const nameConstructor = (Constructor: { readonly prototype: object }, name: string): void => {
  defineBuiltIn(Constructor, "name", name, false);
  defineTag(Constructor.prototype, `Intl.${name}`);
};
