import { expect, test } from "vitest";
import { addressOf, choose, HOME, longIn, openAt } from "./playground.js";
import { printing, runCopied } from "./playground-run.js";

const WARSAW = { timezoneId: "Europe/Warsaw" };
const RELATIVE = `${HOME}?mode=relative&locales=en`;

// Warsaw's clocks go forward on 29 March 2026 and back on 25 October. Lord Howe's go back half an hour on 5 April.
test.each([
  ["Europe/Warsaw", "2026-10-25T23:30+01:00", "2026-10-24T12:00", {}, "yesterday"],
  ["Europe/Warsaw", "2026-03-30T00:30+02:00", "2026-03-28T12:00", {}, "2 days ago"],
  ["Europe/Warsaw", "2026-10-24T00:30+02:00", "2026-10-25T12:00", {}, "tomorrow"],
  [
    "Europe/Warsaw",
    "2026-10-26T12:00+01:00",
    "2026-10-24T10:00",
    { maxUnits: "2" },
    "2 days and 2 hours ago",
  ],
  ["Europe/Warsaw", "2026-12-31T23:30+01:00", "2019-07-01T12:00", { units: "years to days" }, "7 years ago"],
  ["Australia/Lord_Howe", "2026-04-05T23:45+10:30", "2026-04-04T12:00", {}, "yesterday"],
])(
  "in %s at %s, %s with %j is %s, in the code and in a link too",
  async (timezoneId, now, date, settings, text) => {
    const page = await openAt(now, { timezoneId }, RELATIVE);
    await choose(page, settings);
    await page.fill("#date", date);
    expect([await longIn(page, "en"), await page.textContent("#note")]).toEqual([text, ""]);
    expect(runCopied(await page.textContent("#code"))).toEqual(printing(text));

    const copy = await openAt(now, { timezoneId: "America/New_York" }, await addressOf(page));
    expect(await longIn(copy, "en")).toBe(text);
    expect(await copy.textContent("#note")).toMatch(
      /^Days begin at UTC\+.* on that date and at UTC\+.* now,/,
    );
    expect(runCopied(await copy.textContent("#code"))).toEqual(printing(text));
  },
);

test("the button for yesterday gives yesterday at the end of a day of 25 hours", async () => {
  const page = await openAt("2026-10-25T23:30+01:00", WARSAW, RELATIVE);
  await page.getByRole("button", { name: "yesterday" }).click();
  expect([await page.inputValue("#date"), await longIn(page, "en")]).toEqual([
    "2026-10-24T23:30",
    "yesterday",
  ]);
});

test("a link from a zone without clock changes keeps to that zone", async () => {
  const now = "2026-10-26T00:30+02:00";
  const page = await openAt(now, { timezoneId: "Africa/Johannesburg" }, RELATIVE);
  await page.fill("#date", "2026-10-24T12:00");
  const copy = await openAt(now, WARSAW, await addressOf(page));
  expect([await longIn(page, "en"), await longIn(copy, "en")]).toEqual(["2 days ago", "2 days ago"]);
  expect(await copy.textContent("#note")).toBe("Days begin at UTC+02:00, where this date was chosen.");
});

test.each([
  ["+02:00", "yesterday"],
  ["+09:00", "2 days ago"],
])("in Warsaw, a link with the offset %s and no zone says %s", async (offset, text) => {
  const date = encodeURIComponent(`2026-10-24T12:00:00${offset}`);
  const page = await openAt("2026-10-25T23:30+01:00", WARSAW, `${RELATIVE}&date=${date}`);
  expect(await longIn(page, "en")).toBe(text);
});
