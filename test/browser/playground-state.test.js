import { expect, onTestFinished, test } from "vitest";
import { add, addressOf, browser, HOME, longIn, open, openAt, stylesIn } from "./playground.js";
import { writtenBy } from "./playground-run.js";

test("while the time ticks, Tab goes on to Copy, and a selection and a click are kept", async () => {
  const page = await openAt("2026-06-17T12:00Z");
  await page.getByLabel("Relative time").check();
  await page.getByRole("button", { name: "just now" }).press("Enter");
  for (let press = 0; press < 40 && !(await page.locator("#copy:focus").count()); press++) {
    await page.keyboard.press("Tab");
    await page.clock.runFor(1000);
  }
  expect(await page.evaluate("document.activeElement.id")).toBe("copy");

  await page.evaluate(
    "const { firstChild } = code; getSelection().setBaseAndExtent(firstChild, 0, firstChild, 6)",
  );
  const before = await longIn(page, "en");
  await page.clock.runFor(2000);
  expect(await longIn(page, "en")).not.toBe(before);
  expect(await page.evaluate("String(getSelection())")).toBe("import");

  await page.getByLabel("Remove de").hover();
  await page.mouse.down();
  await page.clock.runFor(2000);
  await page.mouse.up();
  expect(await stylesIn(page, "de")).toEqual([]);
});

test("adding or removing a locale leaves the amount as it is", async () => {
  const { page } = await open();
  await page.fill("#amount", "1,500 s");
  await add(page, "Polish", "pl");
  expect(await longIn(page, "pl")).toBe("25 minut");

  await page.fill("#amount", "2 hours");
  await page.getByLabel("Remove en").click();
  expect([await stylesIn(page, "en"), await longIn(page, "de")]).toEqual([[], "2 Stunden"]);
  expect(await longIn((await open({}, await addressOf(page))).page, "de")).toBe("2 Stunden");
});

test("rows come and go while an error shows", async () => {
  const { page } = await open();
  await page.fill("#amount", "2 horus");
  await page.getByLabel("Remove ru").click();
  await add(page, "fi", "fi");
  expect(await page.locator("#results h2 b").allTextContents()).toEqual(["fi", "en", "de", "ar-EG", "ja"]);
});

test.each([
  ["2026-06-16T23:30", { units: "years to days" }, "yesterday"],
  ["2026-06-17T09:55", {}, "2 hours ago"],
  ["", { placeholder: "—" }, "—"],
])("a link to %j with %j says %s in another zone too", async (date, settings, text) => {
  const now = "2026-06-17T12:00+02:00";
  const page = await openAt(now, { timezoneId: "Europe/Berlin" });
  await page.getByLabel("Relative time").check();
  for (const [id, label] of Object.entries(settings)) await page.selectOption(`#${id}`, label);
  await page.fill("#date", date);
  const copy = await openAt(now, { timezoneId: "Asia/Tokyo" }, await addressOf(page));
  expect([await longIn(page, "en"), await longIn(copy, "en")]).toEqual([text, text]);
  expect(await copy.textContent("#note")).toBe(
    date && "Days begin at UTC+02:00, where this date was chosen.",
  );
});

test("a link keeps an empty amount", async () => {
  const { page } = await open();
  await page.fill("#amount", "");
  expect(await (await open({}, await addressOf(page))).page.inputValue("#amount")).toBe("");
});

test("settings outlast a visit to another tab, and a link that is made there", async () => {
  const { page } = await open();
  const settings = { units: "minutes to ms", roundingMode: "ceil", "code-style": "digital" };
  for (const [id, value] of Object.entries(settings)) await page.selectOption(`#${id}`, value);
  const code = await page.textContent("#code");
  await page.getByLabel("Relative time").check();
  await page.getByLabel("Screens").check();
  for (const tab of [(await open({}, await addressOf(page))).page, page]) {
    await tab.getByLabel("Duration", { exact: true }).check();
    for (const [id, value] of Object.entries(settings)) expect(await tab.inputValue(`#${id}`)).toBe(value);
    expect(await tab.textContent("#code")).toBe(code);
  }
});

test("a locale whose file fails to load is named, and the others work", async () => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.route(/\/(ru|pl)-[^/]*\.js$/, (route) => route.abort());
  await page.goto(HOME);
  await page.getByText("Russian (ru) could not be loaded").waitFor();
  await page.fill("#amount", "2h");
  expect([await stylesIn(page, "ru"), await longIn(page, "de")]).toEqual([[], "2 Stunden"]);
  await page.fill("#search", "Polish");
  await page.keyboard.press("Enter");
  await page.getByText("Polish (pl) could not be loaded").waitFor();
});

test.each([
  ["hours=1.5", "the fraction of the hours is cut off"],
  ["minutes=1.5 seconds=2.5", "the fraction of the minutes is cut off"],
  ["hours=1 seconds=2.5", /^$/],
  ["1.5h", /^$/],
])("%s has the note %s", async (amount, note) => {
  const { page } = await open();
  await page.fill("#amount", amount);
  expect(await page.textContent("#note")).toMatch(note);
});

test.each([
  ["hours=8", "formatDuration"],
  ["PT1H", "humanize"],
  ["1 hour", "parseLocalizedDuration"],
])("%s is no number, so its command is a bundle with %s", async (amount, name) => {
  const { page } = await open();
  await page.fill("#amount", amount);
  expect(new Function(`${await writtenBy(page)}; return CldrDuration`)()).toHaveProperty(name);
});

test("a row says when its locale has no words for what is printed", async () => {
  const { page } = await open({}, `${HOME}?locales=en,bm,ksh`);
  const noted = () => page.locator("#results li:has(p:not(:empty)) h2 b").allTextContents();
  expect(await noted()).toEqual(["bm"]);
  await page.getByLabel("Relative time").check();
  expect(await noted()).toEqual(["bm", "ksh"]);
});

test("lessThan has a control", async () => {
  const { page } = await open();
  await page.fill("#amount", "20s");
  await page.selectOption("#units", "hours to minutes");
  await page.selectOption("#lessThan", "< {0}");
  expect(await longIn(page, "de")).toBe("< 1 Minute");
});

test("errors are the page's own sentences", async () => {
  const { page } = await open();
  const MESSAGES = {
    " ": "Type an amount",
    "2 horus": "not a unit in English",
    "1:75": "not a valid number",
    "1h 2h": "repeats a unit",
    "hour=1": "“hour” is not a field",
    "hours=1 hours=2": "is there twice",
    "hours=1 minutes=-2": "all positive or all negative",
    "hours=-1": "The amount is negative",
    PT5: "not an ISO 8601 duration",
    "1e99999": "too large",
  };
  for (const [amount, words] of Object.entries(MESSAGES)) {
    await page.fill("#amount", amount);
    expect(await page.textContent("#amount-error")).toMatch(new RegExp(`${words}.*\\.$`));
  }
});

test("on a phone, each control is large enough for a finger, and no text is tiny", async () => {
  const { page } = await open({ viewport: { width: 360, height: 740 } });
  await page.click("summary");
  await page.fill("#search", "pt");
  for (const mode of ["Duration", "Relative time", "Screens", "Find"]) {
    await page.getByLabel(mode, { exact: true }).check();
    const small = await page
      .locator(":is(input, select, button, summary):visible")
      .evaluateAll((all) =>
        all.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
      );
    const sizes = await page
      .locator("main *:visible")
      .evaluateAll((all) => all.map((one) => Number.parseFloat(getComputedStyle(one).fontSize)));
    expect(small).toEqual([]);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(12);
  }
});
