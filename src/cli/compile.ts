import { Script } from "node:vm";
import { rejectValue } from "../check/errors.js";
import { compile } from "../embed/compile/compile.js";
import type { Template } from "../embed/compile/specialize.js";
import type { Flags } from "./arguments.js";
import { readOwnJson } from "./built.js";
import { chooseLocale, requestedTags } from "./choose-locale.js";
import { readFormat, toOptions } from "./options.js";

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

function printFlag([name, value]: [string, string | boolean]): string {
  if (typeof value !== "string") return `--${name}`;
  // White space has no meaning in these values, and a line break would end the comment.
  const bare = value.replace(/[\s']/g, "");
  return `--${name} ${/^[\w.,@-]+$/.test(bare) ? bare : `'${bare}'`}`;
}

/** The source of one function for the locale and options that the flags name. */
export async function compileFlags(flags: Flags): Promise<string> {
  const { name = "humanize" } = flags;
  if (!isFreeName(name)) rejectValue("--name", "an ASCII identifier that JavaScript does not use", name);
  const command = Object.entries({ locale: requestedTags(flags).join(), ...flags }).map(printFlag);
  return compile(
    readOwnJson<Template>("dist/es5/template.json"),
    await chooseLocale(flags),
    toOptions(flags),
    {
      format: readFormat(flags),
      name,
      command: `cldr-duration compile ${command.join(" ")}`,
    },
  );
}
