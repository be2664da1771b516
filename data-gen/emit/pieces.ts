// Each piece of data is written once for a language, in the module of its most general locale, which
// exports it to the others. Only a large piece that several languages have gets a file of its own.

import { languageOf } from "../read/cldr.js";
import { Code, type Files, importTypes, print, printModule } from "./code.js";
import { byGenerality, groupBy } from "./order.js";

/** A piece shorter than this costs less to repeat than to import. */
const IMPORT_LENGTH = 48;

/** Under Metro every file has a cost, and an app seldom has two of the few languages that share a table. */
const LANGUAGES_FOR_FILE = 4;

/** For the same reason, each language repeats a plural rule that is shorter than this. */
const RULE_FILE_LENGTH = 50;

/** A part of a locale that others may have too. It prints as its value. */
export class Piece extends Code {
  constructor(
    /** What it is to its locale, and so the name of its constant. */
    readonly name: string,
    readonly type: string,
    readonly value: unknown,
    /** The folder for its own file, should several languages have it. */
    readonly folder?: string,
  ) {
    super(print(value));
  }
}

/** make-plural's rule of this name. The build puts the function in place of the import. */
export class PluralRule extends Piece {
  constructor(
    readonly rule: string,
    source: string,
  ) {
    super(
      "plural",
      "",
      new Code(`the plural rule that make-plural exports under the name ${rule}`),
      source.length < RULE_FILE_LENGTH ? undefined : "plurals",
    );
  }
}

/** A copy of plain arrays and objects, with each outermost piece replaced. */
function mapPieces(value: unknown, replace: (piece: Piece) => unknown): unknown {
  if (value instanceof Piece) return replace(value);
  if (Array.isArray(value)) return value.map((item) => mapPieces(item, replace));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapPieces(item, replace)]));
}

function forEachPiece(value: unknown, visit: (piece: Piece) => void): void {
  mapPieces(value, (piece) => {
    visit(piece);
    forEachPiece(piece.value, visit);
  });
}

/** A locale's two modules. `durations/<tag>` has the first piece, and `locale/<tag>` adds the second. */
export interface LocaleModules {
  readonly tag: string;
  readonly locale: Piece;
  readonly relative: Piece;
}

/** Where a piece is written, and who refers to it. */
interface Home {
  readonly path: string;
  readonly name: string;
  readonly users: string[];
}

/** Prints modules, with each piece where its home is. */
class ModulePrinter {
  private readonly imports = new Map<string, string[]>();
  private readonly names = new Map<string, string>();
  private readonly types = new Set<string>();
  private readonly statements: string[] = [];

  constructor(
    private readonly path: string,
    private readonly homes: ReadonlyMap<string, Home>,
  ) {}

  private addImport(from: string, name: string, local: string): void {
    this.imports.set(from, [
      ...(this.imports.get(from) ?? []),
      name === local ? name : `${name} as ${local}`,
    ]);
  }

  declare(piece: Piece, exported: boolean): void {
    const { name, type } = piece;
    if (piece instanceof PluralRule) {
      this.addImport("make-plural/cardinals", piece.rule, name);
      if (exported) this.statements.push(`export { ${name} };`);
      return;
    }
    const value = print(mapPieces(piece.value, (inner) => this.refer(inner)));
    this.types.add(type.replace(/\[.*/, ""));
    this.statements.push(`${exported ? "export " : ""}const ${name}: ${type} = ${value};`);
  }

  private refer(piece: Piece): unknown {
    const home = this.homes.get(piece.text);
    const isLocal = !home || (home.path === this.path && home.users.length === 1);
    if (isLocal && !(piece instanceof PluralRule))
      return mapPieces(piece.value, (inner) => this.refer(inner));
    if (home && !this.names.has(piece.text)) {
      this.names.set(piece.text, piece.name);
      if (home.path !== this.path) this.addImport(`../${home.path}.js`, home.name, piece.name);
      else
        this.declare(
          piece,
          home.users.some((user) => user !== this.path),
        );
    }
    return new Code(this.names.get(piece.text) as string);
  }

  print(lastStatement: string): string {
    const imports = [...this.imports].map(
      ([from, names]) => `import { ${names.join(", ")} } from "${from}";`,
    );
    const types = importTypes(...this.types);
    return printModule([types, ...imports], [...this.statements, lastStatement]);
  }
}

/** Gives each piece in a value the home of its first user, and notes every user. */
function settle(value: unknown, path: string, homes: Map<string, Home>): void {
  mapPieces(value, ({ text, name, value: inner }) => {
    if (text.length < IMPORT_LENGTH) return;
    if (!homes.has(text)) {
      homes.set(text, { path, name, users: [] });
      settle(inner, path, homes);
    }
    homes.get(text)?.users.push(path);
  });
}

function printPiece(
  path: string,
  piece: Piece,
  homes: ReadonlyMap<string, Home>,
  lastStatement = "",
): string {
  const printer = new ModulePrinter(path, homes);
  printer.declare(piece, true);
  return printer.print(lastStatement);
}

/** Writes the files of the pieces that several languages have, and returns their homes by text. */
function emitCommonPieces(modules: readonly LocaleModules[], files: Files): Map<string, Home> {
  const uses: { tag: string; piece: Piece }[] = [];
  for (const { tag, locale, relative } of modules)
    forEachPiece([locale, relative], (piece) => piece.folder && uses.push({ tag, piece }));
  const common = new Map<string, Home>();
  for (const [text, users] of groupBy(uses, ({ piece }) => piece.text)) {
    const [{ tag, piece }] = users as [(typeof uses)[number]];
    const languages = new Set(users.map((user) => languageOf(user.tag)));
    if (languages.size < (piece instanceof PluralRule ? 2 : LANGUAGES_FOR_FILE)) continue;
    const path = `${piece.folder}/${piece instanceof PluralRule ? piece.rule : `${tag}-${piece.name}`}`;
    const inner = new Map<string, Home>();
    settle(piece.value, path, inner);
    files.set(`${path}.ts`, printPiece(path, piece, inner));
    common.set(text, { path, name: piece.name, users: [] });
  }
  return common;
}

/** Writes the modules of each locale, and the files of the pieces that languages share. */
export function emitModules(unordered: readonly LocaleModules[], files: Files): void {
  const modules = unordered.toSorted((a, b) => byGenerality(a.tag, b.tag));
  const common = emitCommonPieces(modules, files);
  for (const family of groupBy(modules, ({ tag }) => languageOf(tag)).values()) {
    const homes = new Map(common);
    for (const { tag, locale, relative } of family) {
      settle(locale.value, `durations/${tag}`, homes);
      settle(relative.value, `locale/${tag}`, homes);
    }
    for (const { tag, locale, relative } of family) {
      const [plain, full] = [`durations/${tag}`, `locale/${tag}`];
      files.set(`${plain}.ts`, printPiece(plain, locale, homes, "export default locale;"));
      const reexport = `export { locale as default } from "../${plain}.js";`;
      files.set(`${full}.ts`, printPiece(full, relative, homes, reexport));
    }
  }
}
