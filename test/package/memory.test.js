import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/paths.js";
import { sweep } from "../support/sweep.js";

// Adlam's digits are the longest, so its texts take the most room.
test("a formatter holds under 64 KB after many varied calls", () => {
  const bytes = JSON.parse(
    execFileSync(process.execPath, [fromRoot("bench/memory.js"), "ff-Adlm", String(sweep(1e6))]),
  );
  expect(Object.keys(bytes)).toHaveLength(3);
  for (const [held] of Object.values(bytes)) expect(held).toBeLessThan(64_000);
});
