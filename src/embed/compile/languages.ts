// How a function gets from its second argument to the variable `words`.

import { type Code, choose, quote } from "./code.js";
import { indent, local } from "./lines.js";
import { refusal } from "./refusals.js";
import type { Helper, Script } from "./script.js";
import type { Table } from "./table.js";

/** A call that throws unless the second argument will do. It gives the table, if there is one. */
type Lookup = Code;

const declare = (script: Script, helper: Helper): Lookup => script.helper(helper, "shared")();

const refuse = (script: Script, message: string): string =>
  refusal((helper) => script.helper(helper, "shared"), "RangeError", quote(message));

/** The table of each language, as a constant. */
function declareTables(script: Script, table: Table, tags: readonly string[]): Code {
  const rows = tags.flatMap((tag, language) => {
    const entries = table.rowOf(language).map(([key, value]) => `${key}: ${value}`);
    const lines = [""];
    for (const entry of entries) {
      const line = lines.pop() as string;
      const fits = !line || line.length + entry.length < 100;
      lines.push(...(fits ? [line ? `${line}, ${entry}` : entry] : [`${line},`, entry]));
    }
    return [`${quote(tag)}: {`, ...indent(lines), language < tags.length - 1 ? "}," : "}"];
  });
  return script.constant("languages", "all", ["{", ...indent(rows), "}"].join("\n"));
}

/** @param names By language: the key of its table, and then its other names. */
export function lookUpTag(script: Script, table: Table, names: readonly (readonly string[])[]): Lookup {
  const refuseLanguage = refuse(script, "language must be one that this function was compiled for");
  if (!table.columns.size) {
    const isKnown = ["undefined", ...names.flat().map(quote)]
      .map((tag) => `language === ${tag}`)
      .join(" || ");
    return declare(script, {
      name: "checkLanguage",
      parameters: ["language"],
      body: [`if (${isKnown}) return;`, refuseLanguage],
    });
  }
  const tags = names.map(([tag]) => tag as string);
  const tables = declareTables(script, table, tags);
  const key = names.reduceRight((otherwise: Code, [tag, ...others], language) => {
    const values = [...(language ? [] : ["undefined"]), ...others.map(quote)];
    const isMeant = values.map((value) => `language === ${value}`).join(" || ");
    return choose(isMeant || "false", quote(tag as string), otherwise);
  }, "language");
  return declare(script, {
    name: "wordsOf",
    parameters: ["language"],
    body: [
      local("table", `${tables}[${key}]`),
      'if (typeof table === "object" && language !== "__proto__") return table;',
      refuseLanguage,
    ],
  });
}

/** @param stamp Stands for the release and the flags. Each file has it. */
export function checkTable(script: Script, table: Table, stamp: string): Lookup {
  const keys = script.constant("keys", "all", `[${[...table.columns.keys()].map(quote).join(", ")}]`);
  return declare(script, {
    name: "checkTable",
    parameters: [],
    body: [
      local("fits", `words && words.stamp === ${quote(stamp)}`),
      {
        local: "index",
        text: `for (index = 0; fits && index < ${keys}.length; index++) fits = words[${keys}[index]] !== undefined;`,
      },
      `if (!fits) ${refuse(script, "table must be parsed JSON from the same release and flags as this function")}`,
    ],
  });
}

/** One language's file. */
export const tableFile = (table: Table, language: number, stamp: string): string =>
  `{${[["stamp", quote(stamp)], ...table.rowOf(language)].map(([key, value]) => `"${key}":${value}`)}}\n`;
