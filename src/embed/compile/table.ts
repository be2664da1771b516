import type { Code } from "./code.js";
import { freeName } from "./script.js";

/** What the languages differ in. A function finds its language's table in the variable `words`. */
export class Table {
  /** By key, then by language: the source of a value, which a language may lack. */
  readonly columns = new Map<string, readonly (Code | undefined)[]>();
  private readonly keysByIdentity = new Map<string, string>();

  /** @param identity What is added twice with one identity has one key. */
  add(name: string, owner: string, identity: string, values: readonly (Code | undefined)[]): Code {
    let key = this.keysByIdentity.get(identity);
    if (!key) {
      key = freeName(name, owner, (candidate) => this.columns.has(candidate));
      this.keysByIdentity.set(identity, key);
      this.columns.set(key, values);
    }
    return `words.${key}`;
  }

  /** One language's keys and values. */
  rowOf(language: number): [key: string, value: Code][] {
    return [...this.columns].flatMap(([key, values]) => {
      const value = values[language];
      return value === undefined ? [] : [[key, value]];
    });
  }
}
