import { escapeNonAscii } from "../output.js";
import { type Code, quote } from "./code.js";
import { checkSeparator, fitToFont, keepNumbersApart } from "./font.js";
import type { Format, LanguageChoice } from "./job.js";
import { type Line, local } from "./lines.js";
import type { Call, Helper, Script } from "./script.js";
import type { Table } from "./table.js";

/** Something that depends on the language. */
export type Value = string | number | boolean | undefined | readonly Value[];

/** Which of a format's options decide a value. Tables in files have one key for what is decided alike. */
export type Scope = "digits" | "wording" | "everything";

/** Writes a backslash, and each character beyond ASCII, as `\xe4` is written. */
const escapeLatin1 = (text: string): string =>
  text.replace(/[\\\x80-\xff]/g, (character) => `\\x${character.charCodeAt(0).toString(16)}`);

const UNESCAPE_LATIN1: Helper = {
  name: "latin1",
  comments: ["A minifier would write these letters in UTF-8, which an Espruino without Unicode misreads."],
  parameters: ["text"],
  isEarly: true,
  body: (name) => [
    local("at", String.raw`text.indexOf("\\")`),
    "if (at < 0) return text;",
    local("code", "parseInt(text.slice(at + 2, at + 4), 16)"),
    `return text.slice(0, at) + String.fromCharCode(code) + ${name}(text.slice(at + 4));`,
  ],
};

/** What one format's function is written with. It decides where each value of a language stands. */
export class Writer {
  /** What is to stand above the function. */
  readonly comments: string[] = [];
  /** Whether the tables are files. The function must then be ready for any language. */
  readonly hasFiles: boolean;
  /** Whether the script has other checks than that of this function's number. */
  readonly hasOtherChecks: boolean;
  /** Whether the script has just this function, in one language. */
  readonly isAlone: boolean;

  /** @param all The script's formats, this one included. */
  constructor(
    private readonly format: Format,
    private readonly all: readonly Format[],
    choice: LanguageChoice,
    private readonly output: Script,
    private readonly table: Table,
  ) {
    this.hasFiles = choice.by === "table";
    this.hasOtherChecks = all.length > 1 || choice.by !== "nothing";
    this.isAlone = all.length === 1 && format.locales.length === 1 && !this.hasFiles;
  }

  /** Statements that declare a variable from a parameter. They are a helper if another format may have them too. */
  declaring(
    variable: string,
    parameter: string,
    body: readonly Line[],
    comments: readonly string[] = [],
  ): readonly Line[] {
    if (this.all.filter(({ relative }) => !relative === !this.format.relative).length === 1) {
      this.comments.push(...comments);
      return body;
    }
    const helper = {
      name: `${variable}Of`,
      comments,
      parameters: [parameter],
      body: [...body, `return ${variable};`],
    };
    return [local(variable, this.helper(helper)())];
  }

  helper(helper: Helper): Call {
    return this.output.helper(helper, this.format.name);
  }

  /** Whether some language may need something. */
  some<Language>(languages: readonly Language[], needs: (language: Language) => unknown): boolean {
    return this.hasFiles || languages.some(needs);
  }

  /** A language's text as the function holds it. */
  held(text: string, language: number): string {
    const fitted = fitToFont(text, this.format.font, this.tagOf(language));
    return this.hasFiles && this.format.font === "latin1" ? escapeLatin1(fitted) : fitted;
  }

  /** A text that a number may follow. A fraction that the font spells in digits is kept apart from that number. */
  beforeNumber(text: string, language: number): string {
    return keepNumbersApart(`${text}0`, this.format.font, this.tagOf(language)).slice(0, -1);
  }

  /** The same for a text that may follow a number. */
  afterNumber(text: string, language: number): string {
    return keepNumbersApart(`0${text}`, this.format.font, this.tagOf(language)).slice(1);
  }

  /** Refuses a separator with which the font would make one number of two items' ends. */
  checkSeparator(separator: string, items: readonly (readonly string[])[], language: number): void {
    checkSeparator(separator, items, this.format.font, this.tagOf(language));
  }

  /** The statement that returns a text made of what the function holds. */
  returns(text: Code): string {
    const isEscaped = this.hasFiles && this.format.font === "latin1";
    return `return ${isEscaped ? this.helper(UNESCAPE_LATIN1)({ text }) : text};`;
  }

  /** A literal or a constant where all languages have the same value, and else a key of the table. */
  value(name: string, scope: Scope, byLanguage: readonly Value[]): Code {
    const sources = byLanguage.map((value, language) =>
      value === undefined && !this.hasFiles ? undefined : this.sourceOf(value, language),
    );
    if (this.hasFiles) return this.table.add(name, this.format.name, name + this.identityOf(scope), sources);
    const shared = this.sharedOrInTable(name, sources);
    return shared.startsWith("[") ? this.output.constant(name, this.format.name, shared) : shared;
  }

  /** The same for a function that each language has. */
  method(name: string, byLanguage: readonly Helper[]): Code {
    return this.sharedOrInTable(
      name,
      byLanguage.map((helper) => this.output.declare({ ...helper, isEarly: true }, this.format.name).name),
    );
  }

  private tagOf(language: number): string {
    return this.format.locales[language]?.tag ?? "";
  }

  private sharedOrInTable(name: string, sources: readonly (Code | undefined)[]): Code {
    const [first = "undefined"] = sources;
    return new Set(sources).size > 1
      ? this.table.add(name, this.format.name, JSON.stringify(sources), sources)
      : first;
  }

  private sourceOf(value: Value, language: number): Code {
    if (typeof value === "object")
      return `[${value.map((item) => this.sourceOf(item, language)).join(this.hasFiles ? "," : ", ")}]`;
    if (typeof value !== "string") return JSON.stringify(value ?? null);
    const text = this.held(value, language);
    if (this.hasFiles) return escapeNonAscii(JSON.stringify(text)).replaceAll("</", "<\\/");
    return this.format.font === "latin1" && /[\x80-\xff]/.test(text)
      ? this.helper(UNESCAPE_LATIN1)({ text: quote(escapeLatin1(text)) })
      : quote(text);
  }

  private identityOf(scope: Scope): string {
    const { name, font, grammaticalCase = "nominative", relative = false, options } = this.format;
    const digits = [font, options.numberingSystem];
    if (scope === "digits") return JSON.stringify(digits);
    const list = ("list" in options && options.list) || "unit";
    const wording = [...digits, grammaticalCase, relative, options.style ?? "long", list];
    return JSON.stringify(scope === "wording" ? wording : [...wording, name]);
  }
}
