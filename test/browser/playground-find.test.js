import { availableLocales } from "cldr-duration/locales";
import { expect, test } from "vitest";
import { addressOf, choose, open, reload, stylesIn } from "./playground.js";
import { printing, runCopied } from "./playground-run.js";

async function openWith(text) {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByLabel("Find", { exact: true }).check();
  await page.fill("#text", text);
  return page;
}

const marksOf = (page) => page.locator("#marked mark").allTextContents();

const valuesOf = (page) => page.locator("#found-values dd").allTextContents();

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

  await reload(page);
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

test("every language is in the menu once, under a name of its own", async () => {
  const page = await openWith("Wait 5 minutes.");
  const options = await page
    .locator("#language option")
    .evaluateAll((all) => all.map(({ value, text }) => ({ value, text })));
  const languages = availableLocales.filter((tag) => !tag.includes("-") && tag !== "und");
  expect(options.map(({ value }) => value)).toEqual(
    expect.arrayContaining([...languages, "zh-Hant", "sr-Latn", "ar-EG"]),
  );
  expect(new Set(options.map(({ text }) => text)).size).toBe(options.length);
  expect(options.filter(({ text }) => !text)).toEqual([]);
});

const FRENCH = "Cuire 1 heure 30 minutes.";

test("a language without a row is chosen directly, and a link keeps it", async () => {
  const page = await openWith(FRENCH);
  await page.getByLabel("Read in").selectOption({ label: "French" });
  await page.getByText("1 duration found in French").waitFor();
  for (const tab of [page, (await open({}, await addressOf(page))).page]) {
    expect(await valuesOf(tab)).toEqual(["{ hours: 1, minutes: 30 }"]);
    expect(await tab.inputValue("#language")).toBe("fr");
  }
  expect(runCopied(await page.textContent("#code"))).toEqual(
    printing("1 heure 30 minutes: 1 hour, 30 minutes"),
  );
});

test("nothing is read while a language is on its way, and a later choice wins", async () => {
  const page = await openWith(FRENCH);
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/\/fr-[^/]*\.js$/, (route) => held.then(() => route.continue()));
  await choose(page, { language: "fr" });
  expect([await page.textContent("#note"), await page.isVisible("#found")]).toEqual([
    "Loading French…",
    false,
  ]);
  await choose(page, { language: "it" });
  await page.getByText("found in Italian").waitFor();
  release();
  await page.waitForResponse(/\/fr-/);
  await page.fill("#text", "Cuocere 2 ore.");
  expect(await page.textContent("#found-count")).toBe("1 duration found in Italian");
});

test("a language that fails to load is named, and no other reads in its place", async () => {
  const page = await openWith(FRENCH);
  await page.route(/\/fr-[^/]*\.js$/, (route) => route.abort());
  await choose(page, { language: "fr" });
  await page.getByText("French could not be loaded").waitFor();
  expect(await page.isVisible("#found")).toBe(false);
  await reload(page);
  expect(await page.textContent("#amount-error")).toContain("French could not be loaded");
  await choose(page, { language: "en" });
  expect(await page.isVisible("#found")).toBe(true);
});

test.each([
  ["30m tea", { oneLetterUnits: "true" }, [], ["30m: 30 minutes"]],
  ["Dry it for 2 weeks.", { findUnits: "years to seconds" }, [], ["2 weeks: 2 weeks"]],
  [
    "Soak 2 days. Boil 5 minutes.",
    { findUnits: "hours to minutes" },
    ["2 days", "5 minutes"],
    ["5 minutes: 5 minutes"],
  ],
])(
  "%j with %j finds other durations, in the code and in a link too",
  async (text, settings, before, lines) => {
    const page = await openWith(text);
    expect(await marksOf(page)).toEqual(before);
    await choose(page, settings);
    const { page: copy } = await open({}, await addressOf(page));
    for (const tab of [page, copy])
      expect(await marksOf(tab)).toEqual(lines.map((line) => line.split(":")[0]));
    expect(runCopied(await copy.textContent("#code"))).toEqual(printing(...lines));
  },
);

test("Find has only its own options, and the units for printing do not limit it", async () => {
  const { page } = await open();
  await choose(page, { units: "years to days" });
  await page.getByLabel("Find", { exact: true }).check();
  expect(await page.locator("#options label:visible").allTextContents()).toEqual([
    "spelled",
    "oneLetterUnits",
    "units",
  ]);
  expect(await marksOf(page)).toEqual(["1 hour 30 minutes", "25-30 minutes", "10 min"]);
});

test("spelled fetches one language's words when it is set, and the code imports them", async () => {
  const { page, takeScripts } = await open();
  await page.getByLabel("Find", { exact: true }).check();
  await page.fill("#text", "Zwölf Minuten ziehen lassen.");
  await choose(page, { language: "de" });
  expect(await marksOf(page)).toEqual([]);
  expect(await takeScripts()).not.toMatch(/zwanzig|twenty/);

  await choose(page, { spelled: "words too" });
  await page.getByText("1 duration found in German").waitFor();
  const fetched = await takeScripts();
  expect([/zwanzig/.test(fetched), /twenty/.test(fetched)]).toEqual([true, false]);
  const { page: copy } = await open({}, await addressOf(page));
  expect(await valuesOf(copy)).toEqual(["{ minutes: 12 }"]);
  expect(runCopied(await copy.textContent("#code"))).toEqual(printing("Zwölf Minuten: 12 minutes"));

  await choose(page, { spelled: "" });
  expect(await marksOf(page)).toEqual([]);
  expect(await page.textContent("#code")).not.toContain("spelled");
});

test.each([
  ["en", "Wait half an hour.", "half an hour: 30 minutes"],
  ["ar-EG", "انتظر خمس دقائق.", "خمس دقائق: 5 minutes"],
  ["zh-Hant", "煮兩個小時。", "兩個小時: 2 hours"],
  ["sr-Latn", "Kuvati pet minuta.", "pet minuta: 5 minutes"],
  ["nb", "Kok i fem minutter.", "fem minutter: 5 minutes"],
])("spelled follows the language to %s", async (language, text, line) => {
  const page = await openWith(text);
  await choose(page, { spelled: "words too", language });
  await page.getByText("1 duration found").waitFor();
  expect(runCopied(await page.textContent("#code"))).toEqual(printing(line));
});

test("spelled is not offered in a language that has no module", async () => {
  const page = await openWith("Egosi 10 minutu.");
  await choose(page, { spelled: "words too", language: "eu" });
  await page.getByText("1 duration found in Basque").waitFor();
  expect(await page.isVisible("#spelled")).toBe(false);
  expect(await page.textContent("#note")).toBe("Numbers in words are not read in Basque.");
  expect(await page.textContent("#code")).not.toContain("spelled");
});

test("number words that fail to load are named", async () => {
  const page = await openWith("Wait 5 minutes.");
  await page.route(/\.js$/, (route) => route.abort());
  await choose(page, { spelled: "words too" });
  await page.getByText("The number words of English could not be loaded").waitFor();
  await choose(page, { spelled: "" });
  expect(await marksOf(page)).toEqual(["5 minutes"]);
});

test("a reload keeps a long text, until a short one takes its place", async () => {
  const text = "Варите 2 часа. ".padEnd(50_000, "слово ");
  const page = await openWith(text);
  await choose(page, { language: "ru" });
  await reload(page);
  expect([await page.inputValue("#text"), await marksOf(page)]).toEqual([text, ["2 часа"]]);
  const { page: copy } = await open({}, await addressOf(page));
  expect(await copy.inputValue("#text")).toBe("");

  await page.fill("#text", "5 минут");
  await reload(page);
  expect([await page.inputValue("#text"), await page.textContent("#note")]).toEqual(["5 минут", ""]);
});

test.each(["", " \n"])("the text %j is asked for, and not searched", async (text) => {
  const page = await openWith(text);
  expect(await page.textContent("#amount-error")).toContain("Type or paste a text");
  expect(await page.isVisible("#found")).toBe(false);
});
