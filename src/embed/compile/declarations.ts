// Writes the TypeScript declarations of a compiled ES module.

import { quote } from "./code.js";
import type { Format, LanguageChoice } from "./job.js";
import { readInputUnit } from "./limits.js";
import { madeBy, type Wrapping } from "./wrapping.js";

interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly isOptional?: boolean;
  readonly description: string;
}

function numberOf({ relative, options }: Format): Parameter {
  const unit = readInputUnit(options.inputUnit) > 1 ? "seconds" : "milliseconds";
  return relative
    ? { name: "difference", type: "number", description: `The date less the present, in ${unit}.` }
    : { name: "amount", type: "number", description: `The duration, in ${unit}.` };
}

/** What every function takes after its number. */
function laterParameters(by: LanguageChoice["by"], tags: readonly string[]): Parameter[] {
  if (by === "nothing") return [];
  if (by === "table") {
    const description = "A language's file from the same release and flags, as parsed JSON.";
    return [{ name: "table", type: "{ readonly stamp: string }", description }];
  }
  const description = `Defaults to ${quote(tags[0] as string)}.`;
  return [{ name: "language", type: "Language", isOptional: true, description }];
}

/** @param tags All that a call may name a language, with the default first. */
export function writeDeclarations(
  formats: readonly Format[],
  by: LanguageChoice["by"],
  tags: readonly string[],
  { command, exportsNames }: Wrapping,
): string {
  const functions = formats.flatMap((format) => {
    const parameters = [numberOf(format), ...laterParameters(by, tags)];
    const list = parameters.map(({ name, type, isOptional }) => `${name}${isOptional ? "?" : ""}: ${type}`);
    return [
      "/**",
      ` * Prints ${format.relative ? "relative time" : "a duration"}.`,
      ...parameters.map(({ name, description }) => ` * @param ${name} ${description}`),
      " */",
      `export ${exportsNames ? "" : "default "}function ${format.name}(${list.join(", ")}): string;`,
      "",
    ];
  });
  // Without an empty export, a file of declarations also exports the type that it has not marked.
  const language = [`type Language = ${tags.map(quote).join(" | ")};`, "export {};", ""];
  return [madeBy(command), "", ...(by === "tag" ? language : []), ...functions].join("\n");
}
