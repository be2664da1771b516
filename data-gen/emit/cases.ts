import { isDeepStrictEqual } from "node:util";
import { TEXT_STYLES } from "../../src/locale/locale.js";
import { unitTableOf } from "../../src/locale/styles.js";
import { languageOf } from "../read/cldr.js";
import { Code, type Files, print, printModule } from "./code.js";
import type { TaggedLocale } from "./locales.js";
import { byGenerality } from "./order.js";

/** By language and text: the case that first has a table of units. Later ones take it from there. */
type Homes = Map<string, { tag: string; name: string; width: string }>;

/** The module exports nothing but its cases, so that a program can list them. */
function printCases({ tag, source }: TaggedLocale, homes: Homes): string {
  const helpers = new Set(["variantOf"]);
  const imports = new Set([`import locale from "../durations/${tag}.js";`]);

  const refer = (table: unknown, name: string, width: string): unknown => {
    const key = languageOf(tag) + print(table);
    const home = homes.get(key);
    if (!home || (home.tag === tag && home.name === name)) {
      if (!home) homes.set(key, { tag, name, width });
      return table;
    }
    const local = home.tag === tag ? home.name : `${home.name}_${home.tag.replaceAll("-", "_")}`;
    if (home.tag !== tag) imports.add(`import { ${home.name} as ${local} } from "./${home.tag}.js";`);
    helpers.add("unitsOf");
    return new Code(`/* @__PURE__ */ unitsOf(${local}, "${home.width}")`);
  };

  const statements = Object.entries(source.cases).map(([name, units]) => {
    const changed = TEXT_STYLES.map((style) => [style, unitTableOf({ units }, style)] as const).filter(
      ([style, table]) => !isDeepStrictEqual(table, unitTableOf(source, style)),
    );
    const tables = Object.fromEntries(changed.map(([style, table]) => [style, refer(table, name, style)]));
    if (!isDeepStrictEqual(units.digital, source.units.digital)) tables.digital = units.digital ?? {};
    return `export const ${name} = /* @__PURE__ */ variantOf(locale, ${print(tables)});`;
  });
  const helperImport = `import { ${[...helpers].sort().join(", ")} } from "../../src/locale/variant.js";`;
  return printModule([helperImport, ...imports], statements);
}

/** Writes the grammatical cases of each locale that has any. */
export function emitCases(locales: readonly TaggedLocale[], files: Files): void {
  const homes: Homes = new Map();
  for (const locale of locales.toSorted((a, b) => byGenerality(a.tag, b.tag))) {
    if (Object.keys(locale.source.cases).length)
      files.set(`cases/${locale.tag}.ts`, printCases(locale, homes));
  }
}
