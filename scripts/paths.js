import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** An absolute path, from one that is relative to the repository. */
export function fromRoot(/** @type {string[]} */ ...path) {
  return join(fileURLToPath(new URL("..", import.meta.url)), ...path);
}
