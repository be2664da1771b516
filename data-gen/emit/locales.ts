import { isDeepStrictEqual } from "node:util";
import { type Candidate, WIDTHS, type Width } from "../../src/locale/locale.js";
import { languageOf } from "../read/cldr.js";
import type { LocaleSource } from "../read/locale.js";
import { readRule, ruleName } from "../read/plurals.js";
import { Code, type Files, importTypes, print, printModule } from "./code.js";
import { chooseOwner, groupBy, SharedPieces, type Use } from "./pieces.js";

/** A tag with everything that is generated for it. */
export interface TaggedLocale extends Candidate {
  readonly source: LocaleSource;
}

/** Names by the paths that they are imported from. */
type Imports = Map<string, string>;

function printImports(imports: Imports): string[] {
  return [...imports].map(([path, name]) => `import ${name} from "../${path}.js";`);
}

/** Writes one module for each distinct rule, and returns their paths by plural key. */
function emitPlurals(locales: readonly TaggedLocale[], files: Files): Map<string, string> {
  const paths = new Map<string, string>();
  const users = locales.map(({ source }) => ({ tag: source.pluralKey }));
  const keys = new Set(users.map(({ tag }) => tag));
  const rules = new Map([...keys].map((key) => [key, String(readRule(key))]));

  for (const group of groupBy(users, ({ tag }) => rules.get(tag) as string).values()) {
    const owner = chooseOwner(group).tag;
    const statement = `export { ${ruleName(owner)} as default } from "make-plural/cardinals";`;
    files.set(`plurals/${owner}.ts`, printModule([], [statement]));
    for (const { tag } of group) paths.set(tag, `plurals/${owner}`);
  }
  return paths;
}

/** The widths in which a grammatical case changes anything. */
function caseWidths({ units, cases }: LocaleSource, name: string): Width[] {
  return WIDTHS.filter((width) => !isDeepStrictEqual(cases[name]?.[width], units[width]));
}

function dataUses({ tag, source }: TaggedLocale): Use[] {
  return [
    ...WIDTHS.map((width): Use => ({ folder: "units", tag, role: width, value: source.units[width] })),
    { folder: "lists", tag, value: source.lists },
    { folder: "numbers", tag, value: source.numbers },
  ];
}

function hintUses({ tag, hints }: TaggedLocale): Use[] {
  return hints ? [{ folder: "hints", tag, value: hints }] : [];
}

function caseUses({ tag, source }: TaggedLocale): Use[] {
  return Object.entries(source.cases).flatMap(([name, units]) =>
    caseWidths(source, name).map(
      (width): Use => ({ folder: "units", tag, role: `${name}-${width}`, value: units[width] }),
    ),
  );
}

function printData(
  source: LocaleSource,
  pluralPath: string,
  pieces: SharedPieces,
  imports: Imports,
): unknown {
  imports.set(pluralPath, "plural");
  return {
    plural: new Code("plural"),
    units: Object.fromEntries(
      WIDTHS.map((width) => [width, pieces.refer(source.units[width], width, imports)]),
    ),
    lists: pieces.refer(source.lists, "lists", imports),
    clock: source.clock,
    numbers: pieces.refer(source.numbers, "numbers", imports),
    ...(source.foreignSymbols && { foreignSymbols: source.foreignSymbols }),
  };
}

function printLocale(
  { tag, likely, hints }: TaggedLocale,
  data: unknown,
  pieces: SharedPieces,
  imports: Imports,
): string {
  const locale = {
    tag,
    ...(likely && { likely }),
    ...(hints && { hints: pieces.refer(hints, "hints", imports) }),
    data,
  };
  return printModule(
    [importTypes("GeneratedLocale"), ...printImports(imports)],
    [`const locale: GeneratedLocale = ${print(locale)};`, "export default locale;"],
  );
}

function printCases({ tag, source }: TaggedLocale, pieces: SharedPieces): string {
  const imports: Imports = new Map([[`locale/${tag}`, "locale"]]);
  const statements = Object.entries(source.cases).map(([name, units]) => {
    const changed = caseWidths(source, name).map((width) => [
      width,
      pieces.refer(units[width], name + width.replace(/./, (first) => first.toUpperCase()), imports),
    ]);
    return `export const ${name} = /* @__PURE__ */ variantOf(locale, ${print(Object.fromEntries(changed))});`;
  });
  return printModule(
    ['import { variantOf } from "../../src/locale/variant.js";', ...printImports(imports)],
    statements,
  );
}

/** Writes each tag's module, its grammatical cases, and the pieces that they share. */
export function emitLocales(locales: readonly TaggedLocale[], files: Files): void {
  // Of the locales of a language that are equal throughout, one holds the data for all.
  const groups = [...groupBy(locales, ({ tag, source }) => languageOf(tag) + print(source)).values()];
  const pluralPaths = emitPlurals(locales, files);
  const pieces = new SharedPieces(
    [
      ...groups.map(chooseOwner).flatMap(dataUses),
      ...locales.flatMap(hintUses),
      ...locales.flatMap(caseUses),
    ],
    files,
  );

  for (const group of groups) {
    const holder = chooseOwner(group);
    for (const locale of group) {
      const { tag, source } = locale;
      const imports: Imports = new Map(locale === holder ? [] : [[`locale/${holder.tag}`, "base"]]);
      const data =
        locale === holder
          ? printData(source, pluralPaths.get(source.pluralKey) as string, pieces, imports)
          : new Code("base.data");
      files.set(`locale/${tag}.ts`, printLocale(locale, data, pieces, imports));
      if (Object.keys(source.cases).length) files.set(`cases/${tag}.ts`, printCases(locale, pieces));
    }
  }
}
