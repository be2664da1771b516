import { expect, test } from "vitest";
import { addressOf, choose, HOME, longIn, open, stylesIn } from "./playground.js";
import { printing, runCopied } from "./playground-run.js";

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
