import { expect, test } from "vitest";

test("the tests run without Intl", () => {
  expect(typeof Intl).toBe("undefined");
});
