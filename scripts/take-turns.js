// Plain JavaScript with no imports from npm, since it runs before anything is installed.

import { readFileSync, rmSync, writeFileSync } from "node:fs";

const PAUSE_MILLISECONDS = 100;

/** @param {string} lock */
function tryToLock(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    return false;
  }
}

/**
 * Whether the process that made a lock has ended without removing it, as after Ctrl-C.
 * @param {string} lock
 */
function isAbandoned(lock) {
  try {
    // Signal 0 only asks whether the process is there. A lock is empty for a moment after it is made.
    process.kill(Number(readFileSync(lock, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "ESRCH";
  }
}

/**
 * Does some work once no other process holds the lock file.
 * @param {string} lock
 * @param {() => void} work
 */
export function takeTurns(lock, work) {
  while (!tryToLock(lock)) {
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
  }
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
  }
}
