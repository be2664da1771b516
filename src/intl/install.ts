import { readOption } from "../check/options.js";
import { defineBuiltIn, defineTag } from "./built-in.js";
import type { InstallOptions } from "./types.js";

declare const self: object | undefined;
declare const global: object;

/** Defines a member of `Intl`, and `Intl` where the engine has none. Returns the member that is then there. */
export const installOnIntl = <Constructor>(
  name: string,
  created: Constructor,
  options: InstallOptions,
): Constructor => {
  const force = readOption(options, "force", [false, true]);
  const host: { Intl?: object } =
    typeof globalThis === "object" ? globalThis : typeof self === "object" ? self : global;
  const namespace = (host.Intl || {}) as Record<string, Constructor | undefined>;
  if (!host.Intl) {
    defineTag(namespace, "Intl");
    defineBuiltIn(host, "Intl", namespace, true);
  }
  const present = namespace[name];
  if (present && !force) return present;
  defineBuiltIn(namespace, name, created, true);
  return created;
};
