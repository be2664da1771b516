import { expect, test } from "vitest";
import { run } from "./run.js";

test.each([
  ["1h 30m", "1 hour, 30 minutes"],
  ["-90 min", "-1 hour, 30 minutes"],
  ["1,5 Std. --locale de", "1 Stunde, 30 Minuten"],
  ["2 часа --input-locale ru --locale de", "2 Stunden"],
  ["1:30 --clock hm", "1 hour, 30 minutes"],
  ["90 min --units hours --precision 1", "1.5 hours"],
  ["1.500 --locale de --input-unit seconds --precision 1", "1,5 Sekunden"],
  ["-1 day, 23:59:59 --from python", "-1 second"],
  ["1h30m --from go --total minutes", "90"],
  ["hours=1.5 --total minutes --locale ar-EG", "90"],
  ["100s --total minutes --precision 2", "1.67"],
  ["100s --total minutes --precision 1 --rounding-mode trunc", "1.6"],
  ["100s --total minutes --rounding-mode floor", "1"],
  ["1e30 --total seconds", "1000000000000000000000000000"],
  ["-1ns --total seconds", "-0.000000001"],
  ["1.5d --hours-per-day 8 --total hours", "12"],
])("%s", (args, text) => {
  expect(run(args)).toEqual({ stdout: `${text}\n`, stderr: "", status: 0 });
});

test("lines are read as spreadsheets and logs save them", () => {
  const input = `"1,5"\r\n  '2 h'\t\r\n""\r\n" PT1H "\r\n0,25\r\n01:30:00\r\n`;
  expect(run("--input-unit hours --total minutes", { input }).stdout).toBe("90\n120\n\n60\n15\n90\n");
});

test.each([
  ["", "1:30", /line 1: .*set clock/],
  ["", "1h;2h", /line 1: .*got ";2h"/],
  ["--locale de", Buffer.from("2 Tage f\xfcr", "latin1"), /line 1: .*not UTF-8/],
  ["--from go", "90", /line 1: .*in the go format/],
  ["--from java", "", /--from must be one of/],
  ["--total hour", "", /one of years/],
])("%s refuses %s with the cause", (args, input, message) => {
  const { stdout, stderr, status } = run(args, { input });
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(message);
});
