import { readFileSync } from "node:fs";
import { markedEncoding } from "./byte-order-mark.js";

export const isJsonObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The first key that an object of some valid JSON has twice. `JSON.parse` would keep only its last value. */
function findRepeatedKey(json: string): string | undefined {
  const openObjects: Set<string>[] = [];
  for (const [token, text, colon] of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === "{") openObjects.push(new Set());
    else if (token === "}") openObjects.pop();
    else if (text && colon) {
      const key: string = JSON.parse(text);
      if (openObjects.at(-1)?.has(key)) return key;
      openObjects.at(-1)?.add(key);
    }
  }
  return undefined;
}

/**
 * Reads the object in a JSON file that a person has typed.
 * @param contents What the object should hold, for an error's message.
 */
export function readJsonObject(path: string, contents: string): Record<string, unknown> {
  const attempt = <Result>(action: () => Result, fault: (error: NodeJS.ErrnoException) => string): Result => {
    try {
      return action();
    } catch (error) {
      throw new RangeError(`${path}: ${fault(error as Error)}`);
    }
  };
  const bytes = attempt(
    () => readFileSync(path),
    ({ code }) => (code === "ENOENT" ? "There is no such file" : `The file cannot be read (${code})`),
  );
  const text = attempt(
    () => new TextDecoder(markedEncoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes),
    () => "The file must be saved as UTF-8",
  );
  const value = attempt(
    (): unknown => JSON.parse(text),
    ({ message }) => `The file is not JSON: ${message}`,
  );
  if (!isJsonObject(value)) throw new TypeError(`${path}: The file must hold an object ${contents}`);
  const repeated = findRepeatedKey(text);
  if (repeated !== undefined)
    throw new TypeError(`${path}: The key "${repeated}" stands twice in one object`);
  return value;
}
