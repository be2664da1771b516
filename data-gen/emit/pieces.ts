import { languageOf } from "../read/cldr.js";
import { Code, type Files, importTypes, print, printModule } from "./code.js";

/** The kinds of piece that locales share, by folder, with the type of each. */
const TYPES = {
  units: 'LocaleData["units"]["long"]',
  lists: 'LocaleData["lists"]',
  numbers: 'LocaleData["numbers"]',
  hints: "LanguageHints",
};

/** A piece shorter than this costs less to repeat than to import. */
const IMPORT_LENGTH = 64;

/** One locale's use of a piece. */
export interface Use {
  readonly folder: keyof typeof TYPES;
  readonly tag: string;
  /** What the piece is to this locale, where its folder does not say: `long`, `dative-long`. */
  readonly role?: string;
  readonly value: unknown;
}

/**
 * Picks the user that a shared piece is named after: the root, else the most general tag, else
 * the language that uses it most. Names so depend on the data alone, not on any order of reading.
 */
export function chooseOwner<User extends { readonly tag: string }>(users: readonly User[]): User {
  const rank = ({ tag }: User) => [
    tag === "und" ? 0 : tag.split("-").length,
    -users.filter((user) => languageOf(user.tag) === languageOf(tag)).length,
  ];
  const ranked = users.map((user) => ({ user, rank: rank(user) as [number, number] }));
  ranked.sort(
    (a, b) =>
      a.rank[0] - b.rank[0] ||
      a.rank[1] - b.rank[1] ||
      (a.user.tag < b.user.tag ? -1 : +(a.user.tag > b.user.tag)),
  );
  return ranked[0]?.user as User;
}

/** Groups items by a key, in the order in which they come. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** Gives each piece that is used more than once a file of its own, so that no bundler need tree-shake. */
export class SharedPieces {
  private readonly paths = new Map<string, string>();

  constructor(uses: readonly Use[], files: Files) {
    for (const [text, users] of groupBy(uses, (use) => print(use.value))) {
      if (users.length < 2 || text.length < IMPORT_LENGTH) continue;
      const { folder, tag, role } = chooseOwner(users);
      const path = `${folder}/${role ? `${tag}-${role}` : tag}`;
      this.paths.set(text, path);
      const statements = [`const ${folder}: ${TYPES[folder]} = ${text};`, `export default ${folder};`];
      files.set(`${path}.ts`, printModule([importTypes(TYPES[folder].replace(/\[.*/, ""))], statements));
    }
  }

  /** The piece itself, or a name for it that is added to the imports. */
  refer(value: unknown, name: string, imports: Map<string, string>): unknown {
    const path = this.paths.get(print(value));
    if (!path) return value;
    if (!imports.has(path)) imports.set(path, name);
    return new Code(imports.get(path) as string);
  }
}
