import { languageOf } from "../read/cldr.js";
import { Code, type Files, importTypes, print, printModule } from "./code.js";
import { groupBy } from "./order.js";

const identifierOf = (tag: string) => `_${tag.replaceAll("-", "_")}`;

function printLanguage(tags: readonly string[]): string {
  return printModule(
    tags.map((tag) => `import { relative as ${identifierOf(tag)} } from "../locale/${tag}.js";`),
    [`export default ${print(Object.fromEntries(tags.map((tag) => [tag, new Code(identifierOf(tag))])))};`],
  );
}

function printLoader(
  comment: string,
  paths: [string, string][],
  moduleType: string,
  key: string,
  found: string,
) {
  const imports = Object.fromEntries(
    paths.map(([name, path]) => [name, new Code(`() => import("${path}.js")`)]),
  );
  return printModule(
    [importTypes("Locale"), importTypes("RelativeLocale")],
    [
      `type Import = () => Promise<${moduleType}>;`,
      `/** ${comment} */\nconst IMPORTS: Readonly<Record<string, Import>> = ${print(imports)};`,
      `/** Imports the locale of one of \`localeTags\`. */
export const importLocale = (tag: string): Promise<RelativeLocale> =>
  (IMPORTS[${key}] as Import)().then((module) => ${found});`,
    ],
  );
}

/** Writes what `loadLocale` imports: a module for each language, or in CommonJS for each tag. */
export function emitLoaders(tags: readonly string[], files: Files): void {
  const languages = groupBy(tags, languageOf);
  for (const [language, family] of languages) files.set(`loaders/${language}.ts`, printLanguage(family));
  files.set(
    "loaders/by-language.ts",
    printLoader(
      "A literal import for each language, which bundlers turn into a chunk of its own.",
      [...languages.keys()].map((language) => [language, `./${language}`]),
      "{ default: Record<string, Locale> }",
      'tag.replace(/-.*/, "")',
      "module.default[tag] as RelativeLocale",
    ),
  );
  files.set(
    "loaders/by-tag.ts",
    printLoader(
      "The CommonJS build has this in place of by-language.ts, since `require` makes no chunks.",
      tags.map((tag) => [tag, `../locale/${tag}`]),
      "{ relative: Locale }",
      "tag",
      "module.relative as RelativeLocale",
    ),
  );
}
