declare const Symbol: { readonly toStringTag?: string } | undefined;

/** Defines a property as the standard's built-ins have them: not enumerable, but configurable. */
export function defineBuiltIn(target: object, key: string, value: unknown, writable: boolean): void {
  // Some ES5 engines let no function's name change.
  if (Object.getOwnPropertyDescriptor(target, key)?.configurable === false && !writable) return;
  Object.defineProperty(target, key, { value, writable, enumerable: false, configurable: true });
}

/** Sets what `Object.prototype.toString` calls an object, on engines that have symbols. */
export function defineTag(target: object, tag: string): void {
  if (typeof Symbol !== "undefined" && Symbol.toStringTag)
    defineBuiltIn(target, Symbol.toStringTag, tag, false);
}
