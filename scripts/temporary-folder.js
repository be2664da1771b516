import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Does some work in an empty folder, and removes the folder afterwards.
 * @template Result
 * @param {(folder: string) => Result | Promise<Result>} work
 */
export async function inTemporaryFolder(work) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "cldr-duration-")));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
