// Measures this library beside its peers, and prints the tables of docs/performance.md and docs/embedded.md.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { lowerToEs5 } from "../scripts/build/es5.js";
import { bundleApp, gzipSize } from "../scripts/bundle-size.js";
import { command, compileWithTable } from "../scripts/command.js";
import { runHermes, runNode, runQuickJs } from "../scripts/engines.js";
import { install } from "../scripts/install.js";
import { TWENTY } from "../scripts/metro-size.js";
import { fromRoot } from "../scripts/paths.js";
import { APPS } from "./apps.js";
import { measureBytecode } from "./bytecode.js";
import { measureColdStart } from "./cold-start.js";
import { measureEntrySizes } from "./entry-sizes.js";
import { bytesToFirstParse } from "./first-parse.js";
import { measureHeaps } from "./heaps.js";

/** `npm run bench -- Relative` times only the rows that match. */
const [only] = process.argv.slice(2);

// Asking for the local time is part of the work, and it is slower in a zone whose clocks change.
process.env.TZ = "America/New_York";

const ENGINES = {
  Node: runNode,
  QuickJS: runQuickJs,
  Hermes: (/** @type {string} */ script) => runHermes(lowerToEs5(script)),
};
const engines = /** @type {const} */ (["Node", "QuickJS", "Hermes"]);
const nodePaths = [install("tools/peers")];

/** @param {number | undefined} value */
const figure = (value) => value?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "";

/**
 * @param {string} title
 * @param {string[]} labels
 * @param {readonly string[]} columns
 * @param {string[][]} rows
 */
function printTable(title, labels, columns, rows) {
  const line = (/** @type {string[]} */ cells) => `| ${cells.join(" | ")} |`;
  const rule = [...labels.map(() => "---"), ...columns.map(() => "--:")];
  console.log([`\n## ${title}\n`, line([...labels, ...columns]), line(rule), ...rows.map(line)].join("\n"));
}

async function reportSpeed() {
  // The package's own "sideEffects: false" would drop a script that is imported only to be run.
  const measure = bundleApp('import "./bench/measure.js";', { nodePaths, ignoreAnnotations: true });
  const { code, json } = await compileWithTable("ru", "compiledWithTable");
  const compiled = [
    command("compile --locale ru --name compiled"),
    command(`compile --languages ${TWENTY} --name compiledTwenty`),
    command("compile --locale ru --relative --name compiledRelative"),
    `${code}var RUSSIAN_TABLE = ${json};`,
  ].join("");
  const script = `var ONLY = ${JSON.stringify(only ?? "")};${compiled}${measure}`;
  /** @type {{ job: string, name: string, nanoseconds: number }[][]} */
  const results = [];
  for (const engine of engines) results.push(JSON.parse((await ENGINES[engine](script)).join("")).rows);
  const [onNode = []] = results;
  const rows = onNode.map(({ job, name }, index, all) => [
    job === all[index - 1]?.job ? "" : job,
    name,
    ...results.map((found) => figure(found.find((row) => row.job === job && row.name === name)?.nanoseconds)),
  ]);
  printTable("Nanoseconds a call", ["Job", "With"], engines, rows);
}

async function reportSizeAndStart() {
  const apps = APPS.map((app) => ({ ...app, script: bundleApp(app.app, { nodePaths }) }));
  /** @type {(number | undefined)[][]} */
  const starts = [];
  for (const engine of engines) starts.push(await measureColdStart(engine, apps));
  const rows = apps.map(({ name, script }, index) => [
    name,
    gzipSize(script).toLocaleString("en"),
    ...starts.map((times) => figure(times[index])),
  ]);
  printTable("Bytes, and milliseconds to the first result", ["With"], ["Bytes", ...engines], rows);
}

async function reportEntrySizes() {
  const rows = (await measureEntrySizes()).map(({ name, entry, bytes }) => [
    `\`${name}\``,
    `\`cldr-duration/${entry}\``,
    ...bytes.map((count) => count.toLocaleString("en")),
  ]);
  const columns = ["esbuild, 20 locales", "Metro, 1 locale", "Metro, 20"];
  printTable("The light and the full entry", ["Function", "From"], columns, rows);
}

async function reportBytecode() {
  const rows = (await measureBytecode()).map(({ name, bytes }) => [`\`${name}\``, (bytes / 1000).toFixed(1)]);
  printTable("Hermes bytecode", ["Entry"], ["Kilobytes"], rows);
}

function reportMemory() {
  /** @type {Record<string, number[]>} */
  const bytes = JSON.parse(
    String(execFileSync(process.execPath, [fromRoot("bench/memory.js"), "ru", "1e6", "1e7"])),
  );
  const rows = Object.entries(bytes).map(([name, held]) => [
    `\`${name}\``,
    ...held.map((count) => figure(count / 1000)),
  ]);
  printTable(
    "Kilobytes that a formatter holds",
    ["Formatter"],
    ["After a million calls", "After ten million"],
    rows,
  );
}

async function reportHeaps() {
  const rows = (await measureHeaps()).map(({ name, bytes, heaps, blocks }) => [
    name,
    bytes.toLocaleString("en"),
    ...heaps.map((heap) => figure(heap && Math.round(heap / 1024))),
    blocks?.toLocaleString("en") ?? "",
  ]);
  printTable(
    "Kilobytes of heap after many calls",
    ["Script"],
    ["Bytes", "MicroQuickJS", "JerryScript", "Duktape", "Espruino, in blocks"],
    rows,
  );
}

console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
await reportSpeed();
if (!only) {
  await reportSizeAndStart();
  await reportEntrySizes();
  await reportBytecode();
  reportMemory();
  console.log(`\nHermes allocates ${figure((await bytesToFirstParse()) / 1000)} KB up to a first parse.`);
  await reportHeaps();
}
