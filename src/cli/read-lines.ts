import { MAX_TEXT_LENGTH } from "../check/limits.js";
import { markedEncoding } from "./byte-order-mark.js";

/** By its byte-order mark; or by a zero byte, as amounts start in ASCII. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
  return markedEncoding(bytes) ?? "utf-8";
}

async function* decode(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const chunk of input) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    // One byte cannot show the encoding.
    if (head.length < 2) continue;
    decoder = new TextDecoder(encodingOf(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(head);
}

/** Lines are handed on in small batches, so that they are collected young and memory stays level. */
const BATCH_LENGTH = 2048;

/**
 * The lines of a stream in UTF-8 or UTF-16, with any line ending, in batches as they arrive.
 * A line that outgrows the text limit is the last, so that it is refused and not kept.
 */
export async function* readLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let pending = "";
  let afterReturn = false;
  for await (const text of decode(input)) {
    for (let start = 0; start < text.length; start += BATCH_LENGTH) {
      const piece = text.slice(start, start + BATCH_LENGTH);
      const lines = (pending + (afterReturn ? piece.replace(/^\n/, "") : piece)).split(/\r\n?|\n/);
      afterReturn = piece.endsWith("\r");
      pending = lines.pop() as string;
      if (pending.length > MAX_TEXT_LENGTH) return yield [...lines, pending];
      yield lines;
    }
  }
  if (pending) yield [pending];
}
