import { gzipSync } from "node:zlib";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { openWithoutIntl } from "./chromium.js";
import { addressOf, browser, config, open, server, stylesIn } from "./playground.js";
import { runCopied, writtenBy } from "./playground-run.js";

test("shows five styles in each locale, with no Intl", async () => {
  const { page } = await open();
  expect(await page.evaluate("typeof Intl")).toBe("undefined");
  expect(await stylesIn(page, "en")).toEqual([
    "1 day, 2 hours, 3 minutes, 4 seconds",
    "1 day, 2 hr, 3 min, 4 sec",
    "1d 2h 3m 4s",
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
  // The reader has some words of every language, but only a locale has a plural as a string of its own.
  expect(await takeScripts()).not.toMatch(/["`] (godziny|tuntia|heures)["`]/);

  await page.focus("#search");
  await page.keyboard.type("pl");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await page.waitForSelector('#results dd[lang="pl"]');
  const fetched = await takeScripts();
  expect(fetched).toMatch(/["`] godziny["`]/);
  expect([...fetched.matchAll(/tag:.([\w-]+)/g)].map(([, tag]) => tag.slice(0, 2))).toSatisfy(
    (languages) => new Set(languages).size === 1 && languages[0] === "pl",
  );
  // Polish, with its relative wording.
  expect(fetched.length).toBeLessThan(7000);
  expect((await stylesIn(page, "pl"))[0]).toBe("1 dzień, 2 godziny, 3 minuty i 4 sekundy");

  await page.keyboard.type("pt_br");
  await page.keyboard.press("Enter");
  await page.getByLabel("Remove pt-BR").press("Enter");
  expect(await stylesIn(page, "pt-BR")).toEqual([]);
});

test("Tab reaches every control", async () => {
  const { page } = await open();
  // A group of radio buttons is one stop.
  const stops = ":is(input:not([type=radio]), :checked, select, button, summary):not(option):visible";
  const count = await page.locator(stops).count();
  for (let press = 0; press < count; press++) {
    await page.keyboard.press("Tab");
    await page.evaluate("document.activeElement.dataset.reached = ''");
  }
  expect(await page.locator(`${stops}[data-reached]`).count()).toBe(count);
});

test("right-to-left text runs right to left, clocks too", async () => {
  const { page } = await open();
  const directions = (tag) =>
    page
      .locator(`dd[lang="${tag}"]`)
      .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).direction));
  expect(await directions("ar-EG")).toEqual(Array(5).fill("rtl"));
  expect(await directions("ja")).toEqual(Array(5).fill("ltr"));
});

test("an error shows beside the input, and typed text stays text", async () => {
  const { page } = await open();
  for (const typed of ["<b>bold</b>", "<img/src/onerror>=1"]) {
    await page.fill("#amount", typed);
    await page.fill("#search", typed);
    expect(await page.textContent("#amount ~ #amount-error")).toContain(typed.replace("=1", ""));
    expect(await page.locator("img, #amount-error *").count()).toBe(0);
    expect(await page.getAttribute("#amount", "aria-invalid")).toBe("true");
  }
  await page.getByRole("button", { name: "5400000" }).click();
  expect(await page.textContent("#amount-error")).toBe("");
});

test("the amount is read in the chosen language, which a new locale does not upset", async () => {
  const { page } = await open();
  await page.selectOption("#language", "de");
  await page.fill("#amount", "1,5 Stunden");
  expect((await stylesIn(page, "en"))[0]).toBe("1 hour, 30 minutes");
  await page.fill("#search", "fi");
  await page.keyboard.press("Enter");
  await page.waitForSelector('#results dd[lang="fi"]');
  expect(await page.inputValue("#language")).toBe("de");
  await page.selectOption("#language", "en");
  expect(await page.textContent("#amount-error")).toContain("Stunden");
});

test("an ambiguous amount shows its readings, and no result until one is chosen", async () => {
  const { page } = await open();
  await page.fill("#amount", "1:30");
  expect(await page.locator("#readings label").allTextContents()).toEqual([
    "1 hour, 30 minutes",
    "1 minute, 30 seconds",
  ]);
  expect(await page.locator("#results dl:not([inert])").count()).toBe(0);
  await page.getByLabel("1 minute, 30 seconds").check();
  expect((await stylesIn(page, "de"))[0]).toBe("1 Minute, 30 Sekunden");
  await page.fill("#amount", "1:30:00");
  expect(await page.locator("#readings label, [inert]").count()).toBe(0);
});

test("relative time keeps up with the clock, and its code runs", async () => {
  const { page } = await open({ timezoneId: "Europe/Berlin" });
  await page.clock.install({ time: "2026-06-17T11:00+02:00" });
  await page.clock.pauseAt("2026-06-17T12:00+02:00");
  await page.selectOption("#roundingMode", "ceil");
  await page.selectOption("#code-style", "digital");
  await page.getByLabel("Relative time").check();
  await page.fill("#date", "2026-06-17T09:55");
  await page.selectOption("#maxUnits", "2");
  expect((await stylesIn(page, "de"))[0]).toBe("vor 2 Stunden und 5 Minuten");
  await page.clock.runFor(60_000);
  const text = "2 hours and 6 minutes ago";
  expect((await stylesIn(page, "en"))[0]).toBe(text);
  expect(runCopied(await page.textContent("#code"))).toEqual([{ actual: text, expected: text }]);
  await page.selectOption("#maxUnits", "");
  await page.getByRole("button", { name: "yesterday" }).click();
  expect((await stylesIn(page, "de"))[0]).toBe("gestern");
});

test("the compact style is shown beside the narrow one, for amounts and dates", async () => {
  const { page } = await open();
  await page.fill("#amount", "P2MT5M");
  expect((await stylesIn(page, "ja")).slice(2, 4)).toEqual(["2m5m", "2か月5分"]);
  await page.getByLabel("Relative time").check();
  expect((await stylesIn(page, "ru")).slice(2)).toEqual(["-2 ч", "2 ч назад"]);
});

test.each([
  ["2026-06-17T11:55", { frame: "none" }, "5 minutes"],
  ["2026-06-17T12:05", { tense: "past", capitalize: "true" }, "Now"],
  ["2026-06-17T11:59:30", { nowBelow: "1 minute" }, "now"],
  ["2026-06-17T13:01", { roundingMode: "expand" }, "in 2 hours"],
  ["2026-06-10T11:00", { units: "weeks to hours", firstDayOfWeek: "Monday" }, "last week"],
  ["2026-06-16T06:00", { steps: "hours for two days" }, "30 hours ago"],
  ["2026-06-01T06:00", { steps: "a text from 7 days on" }, "…"],
  ["", { placeholder: "—" }, "—"],
])("%j with %j is %s, and so says its code", async (date, settings, text) => {
  const { page } = await open({ timezoneId: "UTC" });
  await page.clock.install({ time: "2026-06-17T11:00Z" });
  await page.clock.pauseAt("2026-06-17T12:00Z");
  await page.getByLabel("Relative time").check();
  for (const [id, label] of Object.entries(settings)) await page.selectOption(`#${id}`, label);
  await page.fill("#date", date);
  expect((await stylesIn(page, "en"))[0]).toBe(text);
  expect(runCopied(await page.textContent("#code"))).toEqual([{ actual: text, expected: text }]);
});

test.each([
  ["Feed", ["jetzt", "5 Min.", "3 Std.", "2 Mon.", "2025-05-13"]],
  ["Messenger", ["Jetzt", "30 Min.", "08:15", "Gestern", "2026-06-10"]],
  ["Deadline", ["2 Tage, 1 Stunde", "2 Stunden, 5 Minuten", "1 Minute", "0 Minuten", "—"]],
  ["Due date", ["Gestern", "Heute", "Morgen", "Nächste Woche", "Nächsten Monat"]],
])("the ready screen %s has code to copy that prints it, and an address", async (name, texts) => {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByLabel("Screens").check();
  await page.selectOption("#screen", name);
  expect(await page.locator("#code-style, #options, #amount").filter({ visible: true }).count()).toBe(0);
  await page.selectOption("#code-language", "de");
  expect(await stylesIn(page, "de")).toEqual(texts);
  await page.click("#copy");
  await page.getByText("Copied").waitFor();
  const results = runCopied(await page.evaluate("navigator.clipboard.readText()"));
  expect(results).toEqual(texts.map((text) => ({ actual: text, expected: text })));
  const { page: copy } = await open({ viewport: { width: 320, height: 640 } }, await addressOf(page));
  expect(await stylesIn(copy, "de")).toEqual(texts);
  expect(await copy.evaluate("document.documentElement.scrollWidth")).toBe(320);
});

test("the compile command writes as many bytes as the page says, or gives way to bundle", async () => {
  const { page } = await open();
  const written = () => writtenBy(page);
  const settings = { "code-style": "digital", units: "hours to minutes", padClock: "true" };
  for (const [id, value] of Object.entries(settings)) await page.selectOption(`#${id}`, value);
  const script = await written();
  expect(new Function(`${script}; return humanize(3_900_000, "ru")`)()).toBe("01:05");
  await page.getByText(`${script.length.toLocaleString("en")} bytes`).waitFor();
  const zipped = /([\d,]+) gzipped/.exec(await page.textContent("#command-size"))[1].replace(",", "");
  expect(zipped / gzipSync(script).length).toBeCloseTo(1, 1);

  await page.selectOption("#precision", "increment(15)");
  expect(await page.textContent("#command-size")).toContain("cannot take the option precision");
  expect(await written()).toMatch(/var CldrDuration[\s\S]*Precision:/);
});

test("each option names its default, for the formatter at hand", async () => {
  const { page } = await open();
  const shown = (id) => page.locator(`#${id} option:checked`).textContent();
  expect([await shown("units"), await shown("negative")]).toEqual(["days to seconds", "minus"]);
  await page.fill("#amount", "hours=1");
  expect(await shown("negative")).toBe("throw");
  await page.getByLabel("Relative time").check();
  expect([await shown("maxUnits"), await shown("numeric")]).toEqual(["1", "auto"]);
});

test("a locale is found by its English name or its own", async () => {
  const { page } = await open();
  const tags = { Deutsch: "de", 日本語: "ja", РУССКИЙ: "ru", francais: "fr", polish: "pl" };
  for (const [name, tag] of Object.entries(tags)) {
    await page.fill("#search", name);
    expect(await page.locator("#matches b").first().textContent()).toBe(tag);
  }
});

test("the address keeps the settings", async () => {
  const { page } = await open();
  await page.getByLabel("Remove ja").click();
  await page.selectOption("#language", "de");
  await page.selectOption("#code-language", "de");
  await page.fill("#amount", "1:30");
  await page.getByLabel("1 Minute, 30 Sekunden").check();
  await page.selectOption("#maxUnits", "1");
  await page.selectOption("#code-style", "short");
  const { page: copy } = await open({}, await addressOf(page));
  expect(await copy.textContent("#results")).toBe(await page.textContent("#results"));
  expect(await copy.textContent("#code")).toContain('// "2 Min."');

  await page.getByLabel("Relative time").check();
  await page.fill("#date", "2000-01-01T00:00");
  const { page: relative } = await open({}, await addressOf(page));
  expect((await stylesIn(relative, "de"))[0]).toMatch(/^vor \d\d Jahren$/);
});

test("text from the address stays text, and unknown settings are ignored", async () => {
  const markup = '"><img src=x onerror=alert(1)>';
  const names = [
    "amount",
    "locales",
    "language",
    "mode",
    "style",
    "maxUnits",
    "date",
    "reading",
    "codeLanguage",
    "zone",
    "text",
  ];
  const query = new URLSearchParams(names.map((name) => [name, markup]));
  const { page, errors } = await openWithoutIntl(browser, `${server.resolvedUrls.local[0]}?${query}`);
  onTestFinished(() => page.close());
  await page.waitForSelector("#amount-error:not(:empty)");
  expect(await page.inputValue("#amount")).toBe(markup);
  await page.fill("#amount", "1h");
  expect((await stylesIn(page, "en"))[0]).toBe("1 hour");
  expect([await page.locator("img").count(), errors]).toEqual([0, []]);
});

test("the countdown starts from the table's text, ticks down to zero, and restarts", async () => {
  const { page } = await open();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const shown = () => page.getByRole("timer", { name: "As a countdown" }).textContent();
  await page.fill("#amount", "PT62S");
  await page.clock.runFor(3000);
  expect(await shown()).toBe((await stylesIn(page, "en"))[0]);
  await page.selectOption("#code-style", "digital");
  await page.click("#start");
  await page.clock.runFor(3000);
  expect(await shown()).toBe("0:59");
  await page.clock.runFor(70_000);
  expect(await shown()).toBe("0:00");
  await page.click("#start");
  expect(await shown()).toBe("1:02");
});

test.each([
  ["5400000", "1.50h"],
  ["hours=1 minutes=30", "1h 30.00m"],
  ["1 hr, 30 min", "1.50h"],
])("the code that is copied for %s runs, and prints what it says", async (amount, text) => {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.selectOption("#maxUnits", "1");
  await page.selectOption("#precision", "fixedFraction(2)");
  await page.selectOption("#code-style", "narrow");
  await page.fill("#amount", amount);
  await page.click("#copy");
  await page.getByText("Copied").waitFor();
  expect(runCopied(await page.evaluate("navigator.clipboard.readText()"))).toEqual([
    { actual: text, expected: text },
  ]);
});

test("on a phone the first results are on the first screen, and nothing overflows", async () => {
  const { page } = await open({ viewport: { width: 320, height: 640 } });
  const { y, height } = await page.locator("#results .long").first().boundingBox();
  expect(y + height).toBeLessThan(640);
  await page.click("summary");
  await page.fill("#amount", "9".repeat(400));
  expect(await page.textContent("#amount-error")).toBe("");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
});

test("the development server that `npm run playground` starts works too", async () => {
  const development = await (
    await createServer({ ...config, server: { host: "127.0.0.1", port: 0, watch: null } })
  ).listen();
  onTestFinished(() => development.close());
  const { page } = await open({}, development.resolvedUrls.local[0]);
  expect((await stylesIn(page, "de"))[4]).toBe("26:03:04");
});
