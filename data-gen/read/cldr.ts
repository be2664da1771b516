import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { requireTool } from "../../scripts/install.js";
import { correctFile } from "../corrections.js";

const require = createRequire(import.meta.url);

/** A place in CLDR's JSON. Reading it in a shape that it lacks stops with its locale and key. */
export class Entry {
  constructor(
    private readonly value: unknown,
    private readonly source: string,
    private readonly path: readonly string[] = [],
  ) {}

  fail(expected: string): never {
    const found = JSON.stringify(this.value)?.slice(0, 120);
    throw new Error(`${this.source}: ${this.path.join("/")}: expected ${expected}, found ${found}`);
  }

  private object(): Record<string, unknown> {
    const { value } = this;
    return typeof value === "object" && value ? (value as Record<string, unknown>) : this.fail("an object");
  }

  has(key: string): boolean {
    return Object.hasOwn(this.object(), key);
  }

  at(key: string): Entry {
    return new Entry(this.object()[key], this.source, [...this.path, key]);
  }

  entries(): [key: string, entry: Entry][] {
    return Object.keys(this.object()).map((key) => [key, this.at(key)]);
  }

  text(): string {
    return typeof this.value === "string" && this.value ? this.value : this.fail("text");
  }

  texts(): string[] {
    return this.entries().map(([, entry]) => entry.text());
  }

  match(pattern: RegExp): RegExpExecArray {
    return pattern.exec(this.text()) ?? this.fail(`text like ${pattern}`);
  }

  count(): number {
    return Number.isInteger(this.value) ? (this.value as number) : Number(this.match(/^\d+$/)[0]);
  }
}

const parseFile = (file: string) => JSON.parse(readFileSync(require.resolve(file), "utf8"));

function readJson(file: string): Entry {
  return new Entry(parseFile(file), file);
}

/** A file of `cldr-core/supplemental`, below its wrapper. */
export function supplemental(name: string): Entry {
  return readJson(`cldr-core/supplemental/${name}.json`).at("supplemental");
}

/** One locale's data of one kind, below its wrappers and with our corrections. */
export function localeFile(tag: string, kind: "units" | "numbers" | "listPatterns"): Entry {
  const packageName = kind === "listPatterns" ? "cldr-misc-full" : `cldr-${kind}-full`;
  const json = parseFile(`${packageName}/main/${tag}/${kind}.json`);
  correctFile(json.main[tag], tag);
  return new Entry(json, tag).at("main").at(tag).at(kind);
}

let requireDates: NodeJS.Require | undefined;

/** One locale's date fields, with our corrections. Their package is too large for the root's `devDependencies`. */
export function dateFields(tag: string): Entry {
  requireDates ??= requireTool("cldr-dates");
  const json = parseFile(requireDates.resolve(`cldr-dates-full/main/${tag}/dateFields.json`));
  correctFile(json.main[tag], tag);
  return new Entry(json, tag).at("main").at(tag).at("dates").at("fields");
}

/** The locales that CLDR has a folder for. */
export function cldrTags(): string[] {
  return readJson("cldr-core/availableLocales.json").at("availableLocales").at("full").texts().sort();
}

/** The locales that have no folder because they equal their parent, such as en-US. */
export function defaultContentTags(): string[] {
  return readJson("cldr-core/defaultContent.json").at("defaultContent").texts();
}

export function languageOf(tag: string): string {
  return tag.split("-")[0] as string;
}
