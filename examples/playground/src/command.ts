import { type HumanizerOptions, type Locale, NumberFormatter } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import { compile } from "../../../src/embed/compile/compile.js";
import { COMPILED_OPTIONS } from "../../../src/embed/compile/job.js";
import { isNumber, type TypedAmount } from "./amount.js";
import { byId, setText } from "./dom.js";
import { Problem } from "./messages.js";

const count = new NumberFormatter(en);

function flagOf([name, value]: [string, unknown]): string {
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return value === true ? flag : `${flag} ${value}`;
}

async function gzipSize(text: string): Promise<number> {
  const zipped = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  return (await new Response(zipped).blob()).size;
}

/** Throws why `compile` cannot do the job. */
function compileWith(
  amount: TypedAmount,
  locale: Locale,
  options: HumanizerOptions,
): { command: string; script: string } {
  if (!isNumber(amount) || Math.abs(Number(amount.value)) >= 1e15)
    throw new Problem("A compiled function takes only a number below 10^15");
  const refused = Object.keys(options).filter((name) => !COMPILED_OPTIONS.some((taken) => taken === name));
  if (refused.length) throw new Problem(`A compiled function has no ${refused.join(" or ")}`);
  const command = `cldr-duration compile ${Object.entries({ locale: locale.tag, ...options })
    .map(flagOf)
    .join(" ")}`;
  const format = { name: "humanize", locales: [locale], options: options as object };
  return { command, script: compile([format], { by: "nothing" }, { format: "script", command }).code };
}

const FEATURES = { fields: "duration", value: "humanize", text: "humanize,parse" };

/** Shows the `compile` command for some settings and the size of what it writes, or else `bundle`'s. */
export async function showCommand(
  amount: TypedAmount,
  locale: Locale,
  options: HumanizerOptions,
): Promise<void> {
  const [line, note] = [byId("command"), byId("command-size")];
  try {
    const { command, script } = compileWith(amount, locale, options);
    setText(line, `npx ${command}`);
    const zipped = await gzipSize(script);
    // The settings may have changed meanwhile.
    if (line.textContent === `npx ${command}`)
      setText(
        note,
        `It writes ${count.format(script.length)} bytes of readable ES5, or ${count.format(zipped)} gzipped, before any minifying.`,
      );
  } catch (error) {
    const features = FEATURES[amount.kind] + (options.precision ? ",number" : "");
    const reason = error instanceof Problem ? error.message : "A compiled function cannot have these options";
    setText(line, `npx cldr-duration bundle --locale ${locale.tag} --features ${features}`);
    setText(note, `${reason}, so this needs a bundle.`);
  }
}
