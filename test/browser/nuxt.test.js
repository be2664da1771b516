import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { availableLocales } from "cldr-duration/locales";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import { EXAMPLES, VUE_EXAMPLES } from "../docs/pages.js";
import { launchChromium } from "./chromium.js";
import { buildNuxtApp, serveNuxtApp } from "./nuxt.js";

const [AGO, PAGE] = ["defineProps", "useState"].map(
  (word) => VUE_EXAMPLES.find(({ code }) => code.includes(word)).code,
);

const MAP = /^export const LANGUAGES = \{\n[^}]*/m;
const [MANUAL_MAP] = MAP.exec(EXAMPLES.find(({ code }) => MAP.test(code)).code);
const MORE_TAGS = "ar cs da de el es fi fr he hi hu id it ja ko nl pl sv th tr uk".split(" ");
const APP_TAGS = ["en", "pt-BR", "ru", ...MORE_TAGS].sort();

const RENDERED_AT = Date.parse("2026-06-17T22:00Z");
/** The second is three days back in UTC, and four in the zones of the server and the visitor. */
const POSTS = ["2026-06-17T21:55Z", "2026-06-14T08:00Z"].map((text, id) => ({ id, date: Date.parse(text) }));
const [SERVER_ZONE, VISITOR_ZONE] = ["Asia/Tokyo", "Asia/Vladivostok"];

const FILES = {
  "app/languages.ts": `${MANUAL_MAP}${MORE_TAGS.map((tag) => `${tag}: () => import("cldr-duration/locale/${tag}"),`).join("\n")}};`,
  "app/components/Ago.vue": AGO,
  "app/pages/index.vue": PAGE,
  // In each of these, the browser has one of the three things to itself.
  "app/pages/own-language.vue": PAGE.replace('useState("tag", ', "computed("),
  "app/pages/own-clock.vue": PAGE.replace('useState("now", ', "computed("),
  "app/pages/own-zone.vue": PAGE.replace('"UTC"', 'import.meta.server ? "UTC" : "local"'),
  "server/api/posts.ts": `export default defineEventHandler(() => ${JSON.stringify(POSTS)});`,
};

const folder = realpathSync(mkdtempSync(join(tmpdir(), "cldr-duration-")));
let root, server, browser;

beforeAll(async () => {
  root = buildNuxtApp(folder, FILES);
  server = await serveNuxtApp(root, { time: RENDERED_AT, zone: SERVER_ZONE });
  browser = await launchChromium();
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  rmSync(folder, { recursive: true });
});

const timesIn = (html) => [...html.matchAll(/<time>(.*?)<\/time>/g)].map(([, text]) => text);

/** The locales that some of the built app's public files hold. */
function tagsIn(paths) {
  const code = paths.map((path) => readFileSync(join(root, ".output/public", path), "utf8")).join("\n");
  return [...new Set(code.match(/(?<=\btag:["`])[\w-]+(?=["`])/g))]
    .filter((tag) => availableLocales.includes(tag))
    .sort();
}

/** A Russian visit, by a browser whose clock starts `delay` after the server's, until Vue has taken over. */
async function visit(path, delay) {
  const context = await browser.newContext({ locale: "ru-RU", timezoneId: VISITOR_ZONE });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const complaints = [];
  const requests = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  page.on("request", (request) => requests.push(new URL(request.url())));
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(RENDERED_AT + delay);
  const response = await page.goto(server.origin + path, { waitUntil: "networkidle" });
  // Nuxt's start waits on timers, so the clock has to creep on.
  const isHydrating = async () => {
    await page.clock.runFor(10);
    return page.evaluate("window.useNuxtApp?.().isHydrating");
  };
  await expect.poll(isHydrating, { timeout: 20_000 }).toBe(false);
  return { page, served: timesIn(await response.text()), complaints, requests };
}

const ago = (tag, count, unit) => new Intl.RelativeTimeFormat(tag).format(-count, unit);

test("a Russian visit takes over the server's text, which then moves on with the clock", async () => {
  const { page, served, complaints } = await visit("/", 30_000);
  const times = () => expect.poll(() => page.locator("time").allTextContents(), { timeout: 10_000 });
  const runUntil = async (time) => page.clock.runFor(Date.parse(time) - (await page.evaluate("Date.now()")));

  expect(served).toEqual([ago("ru", 5, "minute"), ago("ru", 3, "day")]);
  await runUntil("2026-06-17T22:00:59.999Z");
  await times().toEqual(served);
  await runUntil("2026-06-17T22:01Z");
  await times().toEqual([ago("ru", 6, "minute"), ago("ru", 3, "day")]);
  await runUntil("2026-06-18T00:00Z");
  await times().toEqual([ago("ru", 2, "hour"), ago("ru", 4, "day")]);
  expect(complaints).toEqual([]);
});

test("a page that arrives late hydrates with the server's text, and catches up at once", async () => {
  const { page, complaints } = await visit("/", 600_000);
  await page.clock.runFor(1);
  await expect.poll(() => page.textContent("time")).toBe(ago("ru", 15, "minute"));
  expect(complaints).toEqual([]);
});

test.each(["/own-language", "/own-clock", "/own-zone"])(
  "the build reports the mismatch of %s",
  async (path) => {
    const { complaints } = await visit(path, 600_000);
    expect(complaints).toEqual(["Hydration completed but contains mismatches."]);
  },
);

test("no language outside the app's map is requested, or even built", async () => {
  const { requests } = await visit("/", 0);
  expect(requests.filter(({ origin }) => origin !== server.origin)).toEqual([]);
  const requested = tagsIn(requests.map(({ pathname }) => pathname).filter((path) => path.endsWith(".js")));
  expect(requested).toContain("ru");
  expect(APP_TAGS).toEqual(expect.arrayContaining(requested));
  expect(tagsIn(listFiles(join(root, ".output/public"), ".js"))).toEqual(APP_TAGS);
});

test.each([
  ["sw-KE,sw;q=0.9,de;q=0.8,en;q=0.7", "de"],
  ["sw, pt-PT;q=0.5", "pt-BR"],
  ["sw", "en"],
  ["*", "en"],
  ["", "en"],
])("the server answers Accept-Language %j in %s", async (header, tag) => {
  const response = await fetch(server.origin, { headers: { "accept-language": header } });
  expect(timesIn(await response.text())).toEqual([ago(tag, 5, "minute"), ago(tag, 3, "day")]);
});

test("the script of every Vue example compiles as strict TypeScript, with Nuxt's types", () => {
  expect(VUE_EXAMPLES.map(({ code }) => code)).toEqual([AGO, PAGE]);
  const scripts = { ago: AGO, page: PAGE, wrong: PAGE.replace("[tag.value]", '["sw"]') };
  for (const [name, code] of Object.entries(scripts))
    writeFileSync(join(root, `app/${name}.ts`), /<script.*>([\s\S]*)<\/script>/.exec(code)[1]);
  const tsc = [fromRoot("node_modules/typescript/bin/tsc"), "-p", ".nuxt/tsconfig.app.json"];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: root, encoding: "utf8" });
  expect(stdout.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^app.wrong\.ts.*"sw"/)]);
});
