// Measures this library beside its peers, and prints the tables of docs/performance.md.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { lowerToEs5 } from "../scripts/build/es5.ts";
import { bundleApp, gzipSize } from "../scripts/bundle-size.js";
import { runHermes, runNode, runQuickJs } from "../scripts/engines.js";
import { install } from "../scripts/install.js";
import { fromRoot } from "../scripts/paths.js";
import { APPS } from "./apps.js";
import { measureColdStart } from "./cold-start.js";

const ENGINES = {
  Node: runNode,
  QuickJS: runQuickJs,
  Hermes: (script) => runHermes(lowerToEs5(script)),
};
const engines = Object.keys(ENGINES);
const nodePaths = [install("tools/peers")];

const figure = (value) => value?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "";

function printTable(title, labels, columns, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const rule = [...labels.map(() => "---"), ...columns.map(() => "--:")];
  console.log([`\n## ${title}\n`, line([...labels, ...columns]), line(rule), ...rows.map(line)].join("\n"));
}

async function reportSpeed() {
  // The package's own "sideEffects: false" would drop a script that is imported only to be run.
  const script = bundleApp('import "./bench/measure.js";', { nodePaths, ignoreAnnotations: true });
  const results = [];
  for (const run of Object.values(ENGINES)) results.push(JSON.parse((await run(script))[0]).rows);
  const rows = results[0].map(({ job, name }, index, all) => [
    job === all[index - 1]?.job ? "" : job,
    name,
    ...results.map((found) => figure(found.find((row) => row.job === job && row.name === name)?.nanoseconds)),
  ]);
  printTable("Nanoseconds a call", ["Job", "With"], engines, rows);
}

async function reportSizeAndStart() {
  const scripts = Object.fromEntries(
    Object.entries(APPS).map(([name, app]) => [name, bundleApp(app, { nodePaths })]),
  );
  const starts = [];
  for (const engine of engines) starts.push(await measureColdStart(engine, scripts));
  const rows = Object.entries(scripts).map(([name, script]) => [
    name,
    gzipSize(script).toLocaleString("en"),
    ...starts.map((times) => figure(times[name])),
  ]);
  printTable("Bytes, and milliseconds to the first result", ["With"], ["Bytes", ...engines], rows);
}

function reportMemory() {
  const bytes = JSON.parse(execFileSync(process.execPath, [fromRoot("bench/memory.js"), "ru", "1e6", "1e7"]));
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

console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0].model}`);
await reportSpeed();
await reportSizeAndStart();
reportMemory();
