// test/shipped builds the apps. This check needs no bundler, so it is here, where `npm test` runs it.

import { expect, test } from "vitest";
import { CALLS } from "../shipped/calls.js";
import { EXPORTS } from "../shipped/exports.js";

test("every export has an app in test/shipped/calls.js, and every app has an export", () => {
  const withCalls = Object.keys(CALLS).filter((key) => CALLS[key].some((call) => !call.isRefused));
  expect(new Set(withCalls)).toEqual(new Set(EXPORTS.map(({ key }) => key)));
});

test("two functions of one name do not share their calls", () => {
  const firstWith = (key) => EXPORTS.find((other) => other.key === key);
  expect(EXPORTS.filter(({ key, value }) => firstWith(key).value !== value)).toEqual([]);
});
