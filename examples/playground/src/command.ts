import { type HumanizerOptions, type Locale, NumberFormatter } from "cldr-duration";
import en from "cldr-duration/locale/en";
import template from "../../../dist/es5/template.json";
import { compile } from "../../../src/embed/compile/compile.js";
import { COMPILED_OPTIONS } from "../../../src/embed/compile/job.js";
import type { Template } from "../../../src/embed/compile/specialize.js";
import { byId } from "./dom.js";

const count = new NumberFormatter(en);

function flagOf([name, value]: [string, unknown]): string {
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return value === true ? flag : `${flag} ${value}`;
}

async function gzipSize(text: string): Promise<number> {
  const zipped = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  return (await new Response(zipped).blob()).size;
}

/** Throws what the command would say. */
function compileWith(locale: Locale, options: HumanizerOptions): { command: string; script: string } {
  const refused = Object.keys(options).filter((name) => !COMPILED_OPTIONS.some((taken) => taken === name));
  if (refused.length) throw new RangeError(`it has no ${refused.join(" or ")}`);
  const command = `cldr-duration compile ${Object.entries({ locale: locale.tag, ...options })
    .map(flagOf)
    .join(" ")}`;
  const wrapping = { format: "script", name: "humanize", command } as const;
  return { command, script: compile(template as Template, locale, options as object, wrapping) };
}

/** Shows the `compile` command for some settings and the size of what it writes, or else `bundle`'s. */
export async function showCommand(locale: Locale, options: HumanizerOptions): Promise<void> {
  const [line, note] = [byId("command"), byId("command-size")];
  try {
    const { command, script } = compileWith(locale, options);
    line.textContent = `npx ${command}`;
    const zipped = await gzipSize(script);
    // The settings may have changed meanwhile.
    if (line.textContent === `npx ${command}`)
      note.textContent = `It writes ${count.format(script.length)} bytes of readable ES5, or ${count.format(zipped)} gzipped, before any minifying.`;
  } catch (error) {
    line.textContent = `npx cldr-duration bundle --locale ${locale.tag} --features humanize${options.precision ? ",number" : ""}`;
    note.textContent = `These settings need a bundle in place of compile: ${(error as Error).message}.`;
  }
}
