import { expect, test } from "vitest";
import { addressOf, choose, HOME, longIn, open, reload, stylesIn } from "./playground.js";
import { printing, runCopied, runOnDevice } from "./playground-run.js";

test("a number may have spaces between its thousands, and other spaces are named", async () => {
  const { page } = await open();
  for (const space of [" ", "\u00a0", "\u202f"]) {
    await page.fill("#amount", "1");
    await page.fill("#amount", ["5", "400", "000"].join(space));
    expect(await longIn(page, "en")).toBe("1 hour, 30 minutes");
  }
  for (const amount of ["54 00 000", "5 400 s"]) {
    await page.fill("#amount", amount);
    expect(await page.textContent("#amount-error")).toContain("has spaces between its digits");
  }
});

test("minIntegerDigits and padFirstField give 1h 06m, in the code and in a link too", async () => {
  const { page } = await open();
  await page.fill("#amount", "66 min");
  await choose(page, { "code-style": "narrow", minIntegerDigits: "2" });
  expect((await stylesIn(page, "en"))[2]).toBe("01h 06m");
  await choose(page, { padFirstField: "false" });
  const { page: copy } = await open({}, await addressOf(page));
  expect((await stylesIn(copy, "en"))[2]).toBe("1h 06m");
  expect(runCopied(await copy.textContent("#code"))).toEqual(printing("1h 06m"));
});

test.each(["5400000", "hours=1 minutes=30"])("list may be space for %s", async (amount) => {
  const { page } = await open();
  await page.fill("#amount", amount);
  await choose(page, { list: "space" });
  expect(await longIn(page, "en")).toBe("1 hour 30 minutes");
});

test.each([
  ["279241000", { "code-style": "digital", clock: "dhms" }, "3:05:34:01"],
  ["5000", { "code-style": "narrow", zeros: "all", maxUnits: "2" }, "0m 5s"],
])("%s with %j is %s, on the page, in an app and on a device", async (amount, settings, text) => {
  const { page } = await open({}, `${HOME}?locales=en&amount=${amount}`);
  await choose(page, settings);
  expect(await page.textContent(`#results .${settings["code-style"]} dd`)).toBe(text);
  expect(runCopied(await page.textContent("#code"))).toEqual(printing(text));
  expect(await runOnDevice(page)).toEqual(printing(text));
});

test("a range that is typed as an amount is named as one", async () => {
  const { page } = await open();
  const RANGES = { en: ["10-15 min", "1 to 2 hours", "1h–2h", "10-15", "1:30-2:00"], de: ["2 bis 3 Tage"] };
  for (const [language, amounts] of Object.entries(RANGES)) {
    await choose(page, { language });
    for (const amount of amounts) {
      await page.fill("#amount", amount);
      expect(await page.textContent("#amount-error")).toContain(`“${amount}” is a range.`);
    }
  }
  for (const amount of ["-5 Minuten", "1:30", "2026-06-17", "2 Stnden"]) {
    await page.fill("#amount", amount);
    expect(await page.textContent("#amount-error")).not.toContain("range");
  }
});

test("a long amount stays out of the address, and a reload keeps it", async () => {
  const amount = "1 час ".repeat(5000);
  const { page } = await open();
  await choose(page, { maxUnits: "2" });
  await page.fill("#amount", amount);
  expect(await page.textContent("#note")).toContain("This amount is too long for the address");
  await reload(page);
  expect(await page.inputValue("#amount")).toBe(amount);
  const { page: copy } = await open({}, await addressOf(page));
  expect([await copy.inputValue("#amount"), await copy.inputValue("#maxUnits")]).toEqual(["", "2"]);
});

/** Runs in the page. It gives each text that is wider than its place. */
function findCutText() {
  const pen = document.createElement("canvas").getContext("2d");
  const cut = [];
  for (const part of document.querySelectorAll("main *:not(option, optgroup)")) {
    if (!part.checkVisibility()) continue;
    const { font, paddingLeft, paddingRight } = getComputedStyle(part);
    pen.font = font;
    // A menu's arrow and a search box's cross take about 20 pixels.
    const room = part.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight) - 20;
    const texts = part.options ? [...part.options].map(({ text }) => text) : [part.placeholder];
    cut.push(...texts.filter((text) => text && pen.measureText(text).width > room + 1));
    const overflows = part.clientWidth && part.scrollWidth > part.clientWidth + 1;
    const edge = part.closest(".panel")?.getBoundingClientRect().right ?? innerWidth;
    if (overflows || part.getBoundingClientRect().right > edge) cut.push(part.outerHTML.slice(0, 100));
  }
  return cut;
}

test.each([360, 1280])("no text is cut off at %i pixels, in any mode", async (width) => {
  const rows = "zh-Hant-HK,en,de,ar-EG,en-UM,en-GS,es-419,ta,my";
  const { page } = await open({ viewport: { width, height: 740 } }, `${HOME}?locales=${rows}`);
  await page.evaluate("document.querySelector('details').open = true");
  for (const mode of ["Duration", "Relative time", "Screens", "Find"]) {
    await page.getByLabel(mode, { exact: true }).check();
    expect(await page.evaluate(findCutText), mode).toEqual([]);
  }
  await page.getByLabel("Duration", { exact: true }).check();
  await page.fill("#amount", "hours=1");
  await page.fill("#search", "Chinese");
  expect(await page.evaluate(findCutText)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
});
