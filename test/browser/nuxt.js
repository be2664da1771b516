import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { install, npm } from "../../scripts/install.js";
import { fromRoot } from "../../scripts/paths.js";

const HOST = "127.0.0.1";

/** Nuxt needs a later Node than this project does. */
const node26 = () =>
  String(execFileSync(process.execPath, [fromRoot("scripts/node26.js"), "-p", "process.execPath"])).trim();

const CONFIG = { compatibilityDate: "2026-01-01", telemetry: false, devtools: { enabled: false } };

/** Builds an app for production from the packed library, in an empty folder, and returns the app's root. */
export function buildNuxtApp(folder, files) {
  const root = join(folder, "site");
  const nuxtModules = install("tools/nuxt");
  // The link stands above the app, so that Nuxt's caches go to the app's own node_modules.
  symlinkSync(nuxtModules, join(folder, "node_modules"), "junction");

  npm(`pack --silent --pack-destination "${folder}"`, fromRoot());
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  const library = join(root, "node_modules/cldr-duration");
  mkdirSync(library, { recursive: true });
  execFileSync("tar", ["-xzf", `../../../${tarball}`, "--strip-components=1"], { cwd: library });

  const settings = {
    "package.json": '{ "name": "site", "type": "module" }',
    "nuxt.config.ts": `export default defineNuxtConfig(${JSON.stringify(CONFIG)});`,
  };
  for (const [name, text] of Object.entries({ ...settings, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  execFileSync(node26(), [join(nuxtModules, "nuxt/bin/nuxt.mjs"), "build"], {
    cwd: root,
    // Nuxt takes Vitest's variables to mean that it should build for a test.
    env: { ...process.env, NODE_ENV: "production", TEST: undefined, NUXT_TELEMETRY_DISABLED: "1" },
  });
  return root;
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a built app's server in a zone, with a clock that stands at `time`. */
export async function serveNuxtApp(root, { time, zone }) {
  const port = await freePort();
  const server = spawn(
    node26(),
    ["--import", `data:text/javascript,Date.now = () => ${time}`, ".output/server/index.mjs"],
    {
      cwd: root,
      env: { ...process.env, NODE_ENV: "production", NITRO_HOST: HOST, NITRO_PORT: port, TZ: zone },
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  const exit = once(server, "exit");
  // Its first output says that it listens.
  await Promise.race([once(server.stdout, "data"), exit]);
  if (server.exitCode !== null) throw new Error(`The server stopped with status ${server.exitCode}`);
  const stop = () => {
    server.kill("SIGKILL");
    return exit;
  };
  return { origin: `http://${HOST}:${port}`, stop };
}
