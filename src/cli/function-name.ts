import { Script } from "node:vm";
import { rejectValue } from "../check/errors.js";

/** Whether a name can be declared in a script or a module, and hides no global. */
function isFreeName(name: string): boolean {
  if (!/^[A-Za-z_$][\w$]*$/.test(name) || name in globalThis) return false;
  try {
    // This parses the declaration, and does not run it.
    return !!new Script(`(async function () { "use strict"; var ${name}; })`);
  } catch {
    return false;
  }
}

/** @param what What an error calls the name. */
export const checkFunctionName = (what: string, name: string): string =>
  isFreeName(name) ? name : rejectValue(what, "an ASCII identifier that JavaScript does not use", name);
