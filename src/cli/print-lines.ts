import { once } from "node:events";
import { MAX_TEXT_LENGTH } from "../check/limits.js";
import { readLines } from "./read-lines.js";

/** Prints one line for each line of standard input, and stops at the first that is bad. */
export async function printLines(printAmount: (text: string) => string, forBlank = ""): Promise<void> {
  let lineNumber = 0;
  for await (const lines of readLines(process.stdin)) {
    let output = "";
    try {
      for (const line of lines) {
        lineNumber++;
        const blank = line.length <= MAX_TEXT_LENGTH && !line.trim();
        output += `${blank ? forBlank : printAmount(line)}\n`;
      }
    } catch (error) {
      throw new RangeError(`line ${lineNumber}: ${(error as Error).message}`);
    } finally {
      if (!process.stdout.write(output)) await once(process.stdout, "drain");
    }
  }
}
