import { expect, test } from "vitest";
import { addressOf, open, stylesIn } from "./playground.js";
import { printing, runCopied } from "./playground-run.js";

async function openWith(text) {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByLabel("Find", { exact: true }).check();
  await page.fill("#text", text);
  return page;
}

const marksOf = (page) => page.locator("#marked mark").allTextContents();

test("durations and ranges are marked, with their values and code that prints them", async () => {
  const text = "Rest 1 hour 30 minutes.\nBake at 180°C for 25-30 minutes.";
  const page = await openWith(text);
  expect(await page.textContent("#marked")).toBe(text);
  expect(await marksOf(page)).toEqual(["1 hour 30 minutes", "25-30 minutes"]);
  expect(await page.locator("#found-values dd").allTextContents()).toEqual([
    "{ hours: 1, minutes: 30 }",
    "{ minutes: 25 } to { minutes: 30 }",
  ]);
  expect(await stylesIn(page, "en")).toEqual(["1 hour, 30 minutes", "25–30 minutes"]);
  await page.click("#copy");
  await page.getByText("Copied").waitFor();
  expect(runCopied(await page.evaluate("navigator.clipboard.readText()"))).toEqual(
    printing("1 hour 30 minutes: 1 hour, 30 minutes", "25-30 minutes: 25–30 minutes"),
  );
});

test("the text is read in the chosen language, and a link keeps both", async () => {
  const page = await openWith("Варите 2 часа.");
  expect(await page.textContent("#found-count")).toBe("No durations found in English");
  await page.getByLabel("Read in").selectOption("ru");
  const { page: copy } = await open({}, await addressOf(page));
  expect([await marksOf(copy), await stylesIn(copy, "de")]).toEqual([["2 часа"], ["2 Stunden"]]);
  expect(runCopied(await copy.textContent("#code"))).toEqual(printing("2 часа: 2 hours"));
});

test("pasted markup stays text, on the page, in a link and in the code", async () => {
  const text =
    '<img src=x onerror="window.ran=1"> 5 minutes </script><script>window.ran=1</script> \\ ` \u2028 <!--';
  const page = await openWith(text);
  for (const tab of [page, (await open({}, await addressOf(page))).page]) {
    expect([await tab.textContent("#marked"), await marksOf(tab)]).toEqual([text, ["5 minutes"]]);
    expect([await tab.locator("main :is(img, script)").count(), await tab.evaluate("window.ran")]).toEqual([
      0,
      undefined,
    ]);
  }
  const code = await page.textContent("#code");
  expect(code).not.toMatch(/<\/script|<!--/);
  expect(runCopied(code)).toEqual(printing("5 minutes: 5 minutes"));
});

test("a text at the limit is read, a longer one has a message, and the page reloads", async () => {
  const text = "Wait 5 minutes. ".repeat(12).padEnd(100_000, "word ");
  const page = await openWith(text);
  expect([(await marksOf(page)).length, (await stylesIn(page, "en")).length]).toEqual([12, 10]);
  expect(await page.textContent("#note")).toMatch(/only the first 10 .* too long for the address/);

  await page.fill("#text", `${text}!`);
  expect(await page.textContent("#amount-error")).toBe(
    "That text is too long. Paste at most 100,000 characters.",
  );
  expect(await page.isVisible("#marked")).toBe(false);

  await page.reload();
  await page.waitForSelector("#results li");
  await page.fill("#text", "Wait 2 hours.");
  expect(await marksOf(page)).toEqual(["2 hours"]);
});

test("a text with very many durations has them all counted, and says how many are marked", async () => {
  const text = "Wait 5 minutes. ".repeat(501);
  const page = await openWith(text);
  expect(await page.textContent("#found-count")).toBe("501 durations found in English");
  expect([await page.textContent("#marked"), (await marksOf(page)).length]).toEqual([text, 500]);
  expect(await page.textContent("#note")).toContain("Only the first 500 are marked");
  expect(runCopied(await page.textContent("#code"))).toHaveLength(501);
});
