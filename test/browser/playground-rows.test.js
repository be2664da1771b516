import { expect, test } from "vitest";
import { add, HOME, open } from "./playground.js";

const THIRTY =
  "en de ru ja fr es it pt nl sv da fi nb cs sk hu ro bg el tr uk he ar hi th vi id ko zh ca".split(" ");
const PHONE = { viewport: { width: 360, height: 640 } };

const rowsOf = (page) => page.locator("#results h2 b").allTextContents();

const focusOf = (page) =>
  page.evaluate(() => {
    const { top, bottom } = document.activeElement.getBoundingClientRect();
    return { label: document.activeElement.ariaLabel, isInView: top > -1 && bottom < innerHeight + 1 };
  });

test.each([
  [THIRTY, "uk", "Remove he"],
  [THIRTY, "ca", "Remove zh"],
  [["en", "de"], "de", "Add a locale"],
])("removing a row by keyboard leaves the focus in view (%#)", async (tags, tag, label) => {
  const { page } = await open(PHONE, `${HOME}?locales=${tags}`);
  await page.getByLabel(`Remove ${tag}`).press("Enter");
  expect(await rowsOf(page)).toEqual(tags.filter((other) => other !== tag));
  expect(await focusOf(page)).toEqual({ label, isInView: true });
});

test("31 rows outlast a reload", async () => {
  const { page } = await open({}, `${HOME}?locales=${THIRTY}`);
  await add(page, "Polish", "pl");
  await page.reload();
  await page.waitForSelector("#results li");
  expect(await rowsOf(page)).toEqual(["pl", ...THIRTY]);
});

test("the arrow keys reach every match, and each comes into view", async () => {
  const { page } = await open(PHONE);
  await page.fill("#search", "Chinese");
  const tags = await page.locator("#matches b").allTextContents();
  expect(tags).toEqual(
    expect.arrayContaining(["zh", "zh-Hans-SG", "zh-Hant-HK", "zh-Hant-MO", "zh-Hant-MY"]),
  );
  expect(await page.textContent("#search-status")).toBe(`${tags.length} matches`);
  for (const tag of tags) {
    await page.keyboard.press("ArrowDown");
    expect(await page.textContent(":focus b")).toBe(tag);
    expect((await focusOf(page)).isInView).toBe(true);
  }
  await page.keyboard.press("Enter");
  await page.getByLabel(`Remove ${tags.at(-1)}`).waitFor();
});

test.each([[["Escape"]], [["ArrowDown", "ArrowDown", "Escape"]]])("%j closes the matches", async (keys) => {
  const { page } = await open();
  await page.fill("#search", "Chinese");
  for (const key of keys) await page.keyboard.press(key);
  expect(await page.locator("#matches li").count()).toBe(0);
  expect(await focusOf(page)).toEqual({ label: "Add a locale", isInView: true });
});

test("Arabic's “and” stays with the field that it is a prefix of", async () => {
  const { page } = await open({}, `${HOME}?locales=ar-EG&amount=PT3M4S`);
  expect(await page.locator("#results .long .field").allTextContents()).toEqual(["٣ دقائق", "و٤ ثوان"]);
});
