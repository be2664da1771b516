import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { runInThisContext } from "node:vm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, npm } from "../../scripts/install.js";
import { fromRoot } from "../../scripts/paths.js";
import { EXPORT_APPS, README_APP } from "./apps.js";
import { BUNDLERS } from "./bundlers.js";

const APPS = [README_APP, ...EXPORT_APPS];
const nameOf = ({ title }) => title.replace(/\W+/g, "-");

const root = realpathSync(mkdtempSync(join(tmpdir(), "cldr-duration-")));
/** A project that has installed the packed library. */
const packed = join(root, "packed");
/** A project that has no node_modules, and takes the library from its TypeScript. */
const unbuilt = join(root, "unbuilt");

const SOURCES = {
  "cldr-duration": [fromRoot("src/index.ts")],
  "cldr-duration/locales": [fromRoot("src/load/index.ts")],
  "cldr-duration/*": [fromRoot("src/*/index.ts"), fromRoot("generated/*.ts")],
};

function writeProject(folder, manifest) {
  mkdirSync(join(folder, "apps"), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  for (const app of APPS) writeFileSync(join(folder, "apps", `${nameOf(app)}.js`), app.source);
}

const node = (args, env) =>
  promisify(execFile)(process.execPath, args, { cwd: fromRoot(), env: { ...process.env, ...env } });

/** What each app prints, by its title. An app that crashes has the end of its error instead. */
async function runApps(run) {
  const results = {};
  for (const app of APPS)
    results[app.title] = await run(nameOf(app)).then(
      ({ stdout }) =>
        stdout
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line)),
      ({ message }) => [{ crash: message.slice(-1000) }],
    );
  return results;
}

const REFUSAL = expect.stringMatching(/^(Type|Range)Error: /);

let fromSource;

beforeAll(() => {
  for (const tools of ["tools/bundlers", "tools/engines"]) install(tools);
  writeProject(packed, { name: "app" });
  npm(`pack --silent --pack-destination "${root}"`, fromRoot());
  const tarball = readdirSync(root).find((name) => name.endsWith(".tgz"));
  const library = join(packed, "node_modules/cldr-duration");
  mkdirSync(library, { recursive: true });
  execFileSync("tar", ["-xzf", `../../../${tarball}`, "--strip-components=1"], { cwd: library });

  writeProject(unbuilt, { type: "module" });
  const tsconfig = join(unbuilt, "tsconfig.json");
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions: { paths: SOURCES } }));
  fromSource = runApps((name) =>
    node(["--import", "tsx", join(unbuilt, "apps", `${name}.js`)], { TSX_TSCONFIG_PATH: tsconfig }),
  );
});

afterAll(() => rmSync(root, { recursive: true }));

test.concurrent("from the source, the README is right, and only the calls marked as refused throw", async ({
  expect,
}) => {
  const results = await fromSource;
  expect(README_APP.stated).not.toEqual([]);
  expect(JSON.stringify(results[README_APP.title])).toBe(
    JSON.stringify(README_APP.stated.map((text) => ({ value: runInThisContext(`(${text})`) }))),
  );
  for (const { title, refusals } of EXPORT_APPS) {
    const thrown = results[title].map(({ error }) => error);
    expect.soft(thrown, title).toEqual(refusals.map((isRefused) => (isRefused ? REFUSAL : undefined)));
  }
});

test.concurrent.for(Object.keys(BUNDLERS))(
  "%s makes apps that print what the source does",
  async (bundler, { expect }) => {
    await node(["test/shipped/build.js", bundler, packed], { NODE_ENV: "production" });
    const results = await runApps((name) => node([join(packed, bundler, name, "main.js")]));
    for (const [title, expected] of Object.entries(await fromSource))
      expect.soft(results[title], title).toEqual(expected);
  },
);
