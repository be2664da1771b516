import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string} command */
function findOnPath(command) {
  const name = process.platform === "win32" ? `${command}.exe` : command;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/**
 * The path of a program that npm does not carry. As root on Debian, as in CI, it is installed.
 * @param {string} command
 * @param {string[]} packages
 * @returns {string}
 */
export function requireProgram(command, packages) {
  if (!findOnPath(command) && findOnPath("apt-get") && process.getuid?.() === 0) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
      execFileSync("apt-get", ["-qq", ...args], { env, stdio: ["ignore", 2, 2] });
    }
  }
  const path = findOnPath(command);
  if (!path)
    throw new Error(
      `${command} is not on the PATH: install ${packages[0]} with the system's package manager`,
    );
  return path;
}
