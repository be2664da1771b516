import { execFile, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { takeTurns } from "../../scripts/take-turns.js";
import { inTemporaryFolder } from "../../scripts/temporary-folder.js";

const WORKER = `
  import { appendFileSync } from "node:fs";
  import { takeTurns } from "${new URL("../../scripts/take-turns.js", import.meta.url)}";
  takeTurns("lock", () => {
    appendFileSync("log", "(");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
    appendFileSync("log", ")");
  });`;

test("processes that install the same tools work one after another", () =>
  inTemporaryFolder(async (cwd) => {
    const start = () => promisify(execFile)(process.execPath, ["--input-type=module", "-e", WORKER], { cwd });
    await Promise.all([start(), start(), start()]);
    expect(readFileSync(join(cwd, "log"), "utf8")).toBe("()()()");
  }));

test("it takes over the lock of a process that has ended, and leaves none after a failure", () =>
  inTemporaryFolder((folder) => {
    const lock = join(folder, "lock");
    writeFileSync(lock, String(spawnSync(process.execPath, ["-e", ""]).pid));
    const fail = () => {
      throw new Error("npm failed");
    };
    expect(() => takeTurns(lock, fail)).toThrow("npm failed");
    expect(readdirSync(folder)).toEqual([]);
  }));
