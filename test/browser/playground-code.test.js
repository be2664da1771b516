import { expect, test } from "vitest";
import { choose, HOME, longIn, open, stylesIn } from "./playground.js";
import { printing, runCopied, runOnDevice, writtenBy } from "./playground-run.js";

const THREE = ["en", "de", "ru"];
const STYLES = ["long", "short", "narrow", "compact", "digital"];

async function openWith(amount, settings = {}, tags = THREE) {
  const { page } = await open({}, `${HOME}?locales=${tags}`);
  await page.fill("#amount", amount);
  await choose(page, settings);
  return page;
}

/** The texts of the rows, in the style of the code. */
async function shownIn(page) {
  const column = STYLES.indexOf(await page.inputValue("#code-style"));
  const tags = await page.locator("#results h2 b").allTextContents();
  return Promise.all(tags.map(async (tag) => (await stylesIn(page, tag))[column]));
}

test("the code for a device has every row's language, an output file and calls", async () => {
  const page = await openWith("7440000");
  expect(await page.textContent("#command")).toBe(
    "npx cldr-duration compile --languages en,de,ru > humanize.js",
  );
  const texts = ["2 hours, 4 minutes", "2 Stunden, 4 Minuten", "2 часа 4 минуты"];
  expect(await shownIn(page)).toEqual(texts);
  expect(await runOnDevice(page)).toEqual(printing(...texts));
});

test("the code for a device says how to load it, and its way for Espruino works", async () => {
  const page = await openWith("7440000");
  const calls = await page.textContent("#calls");
  expect(calls).toContain("humanize.js defines humanize. Paste it above these lines");
  const [, flags] = /add (--.+) to the command/.exec(calls);
  const [, name] = /to storage as (\w+),/.exec(calls);
  const [, loading] = /^\/\/ (var .*)$/m.exec(calls);
  const storage = { [name]: {} };
  new Function("exports", await writtenBy(page, flags))(storage[name]);
  const humanize = new Function("require", `${loading} return humanize`)((file) => storage[file]);
  expect(humanize(7_440_000, "de")).toBe("2 Stunden, 4 Minuten");

  await page.fill("#amount", "PT1H");
  expect(await page.textContent("#calls")).toMatch(/defines CldrDuration[\s\S]*cannot run a bundle/);
});

test.each([
  [
    "3960000",
    { "code-style": "narrow", minIntegerDigits: "2", padFirstField: "false" },
    "--min-integer-digits 2 --no-pad-first-field",
    "1h 06m",
  ],
  [
    "65300",
    { "code-style": "digital", precision: "fixedFraction(2)", clock: "ms" },
    "--precision 'fixedFraction(2)' --clock ms",
    "1:05.30",
  ],
  [
    "20000",
    { units: "hours to minutes", lessThan: "< {0}" },
    "--units hours,minutes --less-than '< {0}'",
    "< 1 minute",
  ],
  ["5400000", { list: "space" }, "--list space", "1 hour 30 minutes"],
  [
    "3601000",
    { maxUnits: "2", roundingMode: "ceil", list: "and" },
    "--max-units 2 --rounding-mode ceil --list and",
    "1 hour and 1 minute",
  ],
  [
    "-3600000",
    { maxUnits: "2", zeros: "show", negative: "minus", numberingSystem: "latn" },
    "--zeros show --numbering-system latn",
    "-1 hour, 0 minutes",
  ],
])(
  "%s with %j compiles with %s, and prints what the page shows",
  async (amount, settings, flags, english) => {
    const page = await openWith(amount, settings);
    expect(await page.textContent("#command")).toContain(`${flags} > humanize.js`);
    const texts = await shownIn(page);
    expect(texts[0]).toBe(english);
    expect(await runOnDevice(page)).toEqual(printing(...texts));
  },
);

test.each([
  ["5400000", { maxUnits: "1", precision: "maxFraction(1)" }, ["precision"], "1.5 hours"],
  [
    "172800000",
    { units: "years to days", negative: "throw", list: "space" },
    ["units", "negative"],
    "2 days",
  ],
])("%s with %j names %j as refused, and has a bundle that runs", async (amount, settings, names, english) => {
  const page = await openWith(amount, settings);
  const note = await page.textContent("#command-size");
  expect([...note.matchAll(/cannot take the option (\w+)/g)].map(([, name]) => name)).toEqual(names);
  const texts = await shownIn(page);
  expect(texts[0]).toBe(english);
  expect(await runOnDevice(page)).toEqual(printing(...texts));
});

test("the input is read in one language, and the code prints in another", async () => {
  const page = await openWith("1,500 s", {}, ["en", "de", "pt-PT"]);
  await page.getByLabel("Code prints in").selectOption("de");
  expect(runCopied(await page.textContent("#code"))).toEqual(printing("25 Minuten"));

  await page.getByLabel("Remove en").click();
  expect(await page.getByLabel("Read in").inputValue()).toBe("en");
  expect(await runOnDevice(page)).toEqual(printing("25 Minuten", "25 minutos"));
});

test.each(["7200000", "2 horus"])(
  "with %s typed, the code leaves a language that is removed",
  async (amount) => {
    const page = await openWith("7200000", { "code-language": "ru" });
    await page.fill("#amount", amount);
    await page.getByLabel("Remove ru").click();
    expect(await page.locator("#code-language option").allTextContents()).toEqual(["English", "German"]);
    expect(runCopied(await page.textContent("#code"))).toEqual(printing("2 hours"));
    expect(await page.textContent("#command")).toContain("--languages en,de >");
  },
);

test.each([
  ["en,de", "de", "1 Stunde, 30 Minuten"],
  ["en,ru", "en", "1 hour, 30 minutes"],
])("a link with the rows %s and one language reads in it, and has code for %s", async (rows, tag, text) => {
  const { page } = await open({}, `${HOME}?amount=1,5+Stunden&language=de&locales=${rows}`);
  expect([await page.inputValue("#language"), await page.inputValue("#code-language")]).toEqual(["de", tag]);
  expect(await longIn(page, tag)).toBe(text);
  expect(runCopied(await page.textContent("#code"))).toEqual(printing(text));
});
