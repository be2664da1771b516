import { build, createServer, preview } from "vite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { runExample } from "../docs/run-example.js";
import { launchChromium, openWithoutIntl } from "./chromium.js";

const config = { root: fromRoot("examples/playground"), logLevel: "warn" };
await build(config);
const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), server.close()]));

async function open(options, url = server.resolvedUrls.local[0]) {
  const opened = await openWithoutIntl(browser, url, { viewport: { width: 1280, height: 900 }, ...options });
  onTestFinished(async () => {
    await opened.page.close();
    expect(opened.errors).toEqual([]);
  });
  await opened.page.waitForSelector("#results li");
  return opened;
}

const stylesIn = (page, tag) => page.locator(`#results dd[lang="${tag}"]`).allTextContents();

test("shows four styles in each locale, with no Intl", async () => {
  const { page } = await open();
  expect(await page.evaluate("typeof Intl")).toBe("undefined");
  expect(await stylesIn(page, "en")).toEqual([
    "1 day, 2 hours, 3 minutes, 4 seconds",
    "1 day, 2 hr, 3 min, 4 sec",
    "1d 2h 3m 4s",
    "26:03:04",
  ]);

  await page.fill("#amount", "hours=25 minutes=61");
  expect((await stylesIn(page, "de"))[0]).toBe("25 Stunden, 61 Minuten");
  expect(await page.isDisabled("#maxUnits")).toBe(true);

  await page.fill("#amount", "PT90M");
  await page.selectOption("#maxUnits", "1");
  await page.selectOption("#precision", "maxFraction(1)");
  expect((await stylesIn(page, "ru"))[0]).toBe("1,5 часа");
});

test("picking a locale by keyboard fetches that locale's data alone", async () => {
  const { page, takeScripts } = await open();
  expect(await takeScripts()).not.toMatch(/godzin|tuntia|heures/);

  await page.focus("#search");
  await page.keyboard.type("pl");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await page.waitForSelector('#results dd[lang="pl"]');
  const fetched = await takeScripts();
  expect(fetched).toContain("godziny");
  expect([...fetched.matchAll(/tag:.([\w-]+)/g)].map(([, tag]) => tag)).toEqual(["pl"]);
  expect(fetched.length).toBeLessThan(4000);
  expect((await stylesIn(page, "pl"))[0]).toBe("1 dzień, 2 godziny, 3 minuty i 4 sekundy");

  await page.keyboard.type("pt_br");
  await page.keyboard.press("Enter");
  await page.getByLabel("Remove pt-BR").press("Enter");
  expect(await stylesIn(page, "pt-BR")).toEqual([]);
});

test("Tab reaches every control", async () => {
  const { page } = await open();
  const count = await page.locator("input, select, button, summary").count();
  for (let press = 0; press < count; press++) {
    await page.keyboard.press("Tab");
    await page.evaluate("document.activeElement.dataset.reached = ''");
  }
  expect(await page.locator(":is(input, select, button, summary)[data-reached]").count()).toBe(count);
});

test("right-to-left text runs right to left, clocks too", async () => {
  const { page } = await open();
  const directions = (tag) =>
    page
      .locator(`dd[lang="${tag}"]`)
      .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).direction));
  expect(await directions("ar-EG")).toEqual(["rtl", "rtl", "rtl", "rtl"]);
  expect(await directions("ja")).toEqual(["ltr", "ltr", "ltr", "ltr"]);
});

test("an error shows beside the input, and typed text stays text", async () => {
  const { page } = await open();
  for (const typed of ["<b>bold</b>", "<img/src/onerror>=1"]) {
    await page.fill("#amount", typed);
    await page.fill("#search", typed);
    expect(await page.textContent("#amount + #amount-error")).toContain(typed.replace("=1", ""));
    expect(await page.locator("img, #amount-error *").count()).toBe(0);
    expect(await page.getAttribute("#amount", "aria-invalid")).toBe("true");
  }
  await page.getByRole("button", { name: "5400000" }).click();
  expect(await page.textContent("#amount-error")).toBe("");
});

test("the countdown ticks down to zero, and restarts", async () => {
  const { page } = await open();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const shown = () => page.locator("[role=timer] p").allTextContents();
  await page.fill("#amount", "PT62S");
  expect(await shown()).toEqual(["1:02", "1 minute and 2 seconds"]);
  await page.clock.runFor(3000);
  expect(await shown()).toEqual(["0:59", "59 seconds"]);
  await page.clock.runFor(70_000);
  expect(await shown()).toEqual(["0:00", "0 seconds"]);
  await page.click("#restart");
  expect((await shown())[0]).toBe("1:02");
});

test.each([
  ["5400000", "1.50h"],
  ["hours=1 minutes=30", "1h 30.00m"],
])("the code that is copied for %s runs, and prints what it says", async (amount, text) => {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.selectOption("#maxUnits", "1");
  await page.selectOption("#precision", "fixedFraction(2)");
  await page.selectOption("#code-style", "narrow");
  await page.fill("#amount", amount);
  await page.click("#copy");
  await page.getByText("Copied").waitFor();
  expect(runExample(await page.evaluate("navigator.clipboard.readText()"))).toEqual([
    { actual: text, expected: text },
  ]);
});

test("nothing overflows at phone width", async () => {
  const { page } = await open({ viewport: { width: 320, height: 640 } });
  await page.click("summary");
  await page.fill("#amount", "9".repeat(80));
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
});

test("the development server that `npm run playground` starts works too", async () => {
  const development = await (
    await createServer({ ...config, server: { host: "127.0.0.1", port: 0, watch: null } })
  ).listen();
  onTestFinished(() => development.close());
  const { page } = await open({}, development.resolvedUrls.local[0]);
  expect((await stylesIn(page, "de"))[3]).toBe("26:03:04");
});
