import { expect, test } from "vitest";
import { run } from "./run.js";

test.each([
  [
    "relative 2026-06-17T09:55Z --now 2026-06-17T12:00Z --locale de --max-units 2",
    "vor 2 Stunden und 5 Minuten",
  ],
  ["relative 2026-06-16T23:00Z --now 2026-06-17T06:00Z --units days --time-zone -08:00", "today"],
  ["relative -60000 --now 0 --style narrow", "1m ago"],
  ["relative 2026-06-16 --now 2026-06-17 --numeric always", "1 day ago"],
  ["between 2008-06-15 2026-06-15 --units years", "18 years"],
  ["between 2026-03-31 2026-01-15T06:00 --time-zone UTC", "-2 months, 15 days, 18 hours"],
  ["between 2024-01-01 2025-03-04T05:00 --max-units 2 --locale de --case dative", "1 Jahr, 2 Monaten"],
  ["between 2026-06-17T00:00Z 2026-06-17T05:03:02Z --style digital --max-units 1 --clock hms", "5:03:02"],
  ["between 2026-06-17T00:00Z 2026-06-17T05:03:02Z --style digital --units hours --clock hm", "5:03"],
  ["between 2026-06-17T00:00Z 2026-06-17T05:03:02Z --style digital --units hours,seconds", "5:03:02"],
  ["between 1781697300 1781697600.5 --epoch-unit seconds", "5 minutes"],
  ["relative 1781697300 --epoch-unit seconds --now 1781697600000", "5 minutes ago"],
  ["relative Wed Jun 17 07:55:00 2026 -0400 --now 2026-06-17T12:00Z --time-zone GMT", "5 minutes ago"],
  ["NaT --from python --placeholder -", "-"],
  ["relative 0 --now 300000 --style compact --frame none", "5m"],
  ["relative 9000 --now 0 --tense past --now-below 5000 --capitalize", "Now"],
  ["relative 61000 --now 0 --rounding-mode expand", "in 2 minutes"],
  ["relative 2026-06-10 --now 2026-06-17 --units weeks --first-day-of-week 1", "last week"],
  ["relative NULL --placeholder never", "never"],
  ["between 0 0", "0 seconds"],
])("%s", (args, text) => {
  expect(run(args)).toEqual({ stdout: `${text}\n`, stderr: "", status: 0 });
});

test("relative reads lines, and the zone is the host's", () => {
  const input = "2026-03-28 23:30\n\n2026-03-29T09:00Z\n";
  const { stdout } = run("relative --now 2026-03-29T12:30", { input, env: { TZ: "Europe/Berlin" } });
  expect(stdout).toBe("12 hours ago\n\n1 hour ago\n");
});

test.each([
  ["relative 2026-02-30", /date must be .*"2026-02-30"/],
  ["relative 20260217", /with dashes/],
  ["relative 1781697300", /epochUnit/],
  ["relative 20260617115500", /with dashes/],
  ["relative 06/07/2026", /order of day and month/],
  ["relative --now soon", /now must be/],
  ["relative 0 --time-zone Europe/Berlin", /timeZone must be/],
  ["relative 0 --precision 1", /relative does not take --precision/],
  ["between 2026-01-01", /two dates/],
  ["5000 --now 0", /does not take --now/],
])("%s is an error", (args, message) => {
  const { stdout, stderr, status } = run(args);
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(message);
});
