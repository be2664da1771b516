import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { CLI, ENV, run } from "./run.js";

const AMOUNTS = "60000\n\nPT90M\nhours=8 minutes=40\n−5000\n";
const LINES = "1 minute\n\n1 hour, 30 minutes\n8 hours, 40 minutes\n-5 seconds\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["as it is", AMOUNTS],
  ["with no last line end", AMOUNTS.trimEnd()],
  ["with a byte-order mark", `\ufeff${AMOUNTS}`],
  ["with CRLF", AMOUNTS.replaceAll("\n", "\r\n")],
  ["with CR", AMOUNTS.replaceAll("\n", "\r")],
  ["with stray spaces", AMOUNTS.replaceAll("\n", " \u00a0\n\t").replaceAll("=", " = ").replace(/\t$/, "")],
  ["in UTF-16LE", utf16(`\ufeff${AMOUNTS.replaceAll("\n", "\r\n")}`)],
  ["in UTF-16BE", utf16(`\ufeff${AMOUNTS}`).swap16()],
  ["in UTF-16LE without a mark", utf16(AMOUNTS)],
  ["in UTF-16BE without a mark", utf16(AMOUNTS).swap16()],
])("a file of amounts %s", (_name, input) => {
  expect(run("", { input })).toEqual({ stdout: LINES, stderr: "", status: 0 });
});

test("no input gives no output, and one byte gives one line", () => {
  expect(run("", { input: "" })).toEqual({ stdout: "", stderr: "", status: 0 });
  expect(run("", { input: "5" }).stdout).toBe("5 milliseconds\n");
});

test.each(["soon", " ".repeat(100_000)])(
  "a bad line %# is named by its number, after the lines before it",
  (bad) => {
    const { stdout, stderr, status } = run("", { input: `1000\n\n${bad}\n2000\n` });
    expect([stdout, status]).toEqual(["1 second\n\n", 1]);
    expect(stderr).toMatch(/^cldr-duration: line 3: .+\n$/);
  },
);

function start() {
  const child = spawn(process.execPath, [CLI], { env: ENV });
  const output = { stdout: "", stderr: "" };
  for (const name in output) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return { child, output, closed: once(child, "close") };
}

test("a line is answered before the next comes, however its bytes are split", async () => {
  const { child, output, closed } = start();
  child.stdin.write(utf16("\ufeff1000\r"));
  await once(child.stdout, "data");
  for (const byte of utf16("\n2000\r\n")) await setTimeout(5, child.stdin.write(Buffer.of(byte)));
  child.stdin.end();
  await closed;
  expect(output).toEqual({ stdout: "1 second\n2 seconds\n", stderr: "" });
});

test("a closed pipe ends it quietly", async () => {
  const { child, output, closed } = start();
  // It stops reading too, which breaks this pipe in turn.
  child.stdin.on("error", () => {}).write("1000\n".repeat(1_000_000));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([(await closed)[0], output.stderr]).toEqual([0, ""]);
});

test("a million lines run in the memory that a hundred thousand need", () => {
  const report = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const peakFor = (count) => {
    const input = Array.from({ length: count }, (_, index) => `${index * 7919}\n`).join("");
    const { stdout, stderr } = spawnSync(process.execPath, ["--import", report, CLI], {
      input,
      env: ENV,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    expect(stdout.split("\n")).toHaveLength(count + 1);
    return Number(stderr);
  };
  expect(peakFor(1_000_000) / peakFor(100_000)).toBeLessThan(1.2);
});
