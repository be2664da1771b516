import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * @param {string} command
 * @param {string[]} folders Searched before the PATH.
 */
export function findProgram(command, folders = []) {
  const name = process.platform === "win32" ? `${command}.exe` : command;
  return [...folders, ...(process.env.PATH ?? "").split(delimiter)]
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/**
 * The path of a program that npm does not carry. As root on Debian, as in CI, it is installed.
 * @param {string} command
 * @param {string[]} packages
 * @param {string[]} [folders] Where Debian puts it, if not on the PATH.
 * @returns {string}
 */
export function requireProgram(command, packages, folders) {
  if (!findProgram(command, folders) && findProgram("apt-get") && process.getuid?.() === 0) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
      execFileSync("apt-get", ["-qq", ...args], { env, stdio: ["ignore", 2, 2] });
    }
  }
  const path = findProgram(command, folders);
  if (!path)
    throw new Error(
      `${command} is not on the PATH: install ${packages[0]} with the system's package manager`,
    );
  return path;
}
