import { readOption } from "../check/options.js";
import type { Locale } from "../locale/locale.js";
import { defineBuiltIn, defineTag, sharedKey } from "./built-in.js";
import type { InstallOptions } from "./types.js";

declare const self: object | undefined;
declare const global: object;

const globalObject = (): { Intl?: object } => {
  if (typeof globalThis === "object") return globalThis;
  return typeof self === "object" ? self : global;
};

type AddLocales = (locales: readonly Locale[]) => void;

const ADD_LOCALES = "cldr-duration.addLocales";

/** Lets a later install add its locales to one of our constructors. */
export const allowAddingLocales = (Constructor: object, addLocales: AddLocales): void => {
  Object.defineProperty(Constructor, sharedKey(ADD_LOCALES), { value: addLocales });
};

/**
 * Defines a member of `Intl`, and `Intl` where the engine has none. If one of ours is there already,
 * it gains the locales. Returns the member that is then there.
 */
export const installOnIntl = <Constructor>(
  name: string,
  created: Constructor,
  locales: readonly Locale[],
  options: InstallOptions,
): Constructor => {
  const force = readOption(options, "force", [false, true]);
  const host = globalObject();
  const namespace = (host.Intl || {}) as Record<string, Constructor | undefined>;
  if (!host.Intl) {
    defineTag(namespace, "Intl");
    defineBuiltIn(host, "Intl", namespace, true);
  }
  const present = namespace[name];
  if (present && !force) {
    (present as Record<string, AddLocales | undefined>)[sharedKey(ADD_LOCALES)]?.(locales);
    return present;
  }
  defineBuiltIn(namespace, name, created, true);
  return created;
};
