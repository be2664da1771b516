import { expect, test } from "vitest";
import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";
import { findIn } from "../docs/pages.js";
import { NAMES_WITH_CASES } from "../support/test-cases.js";

test("some feature's tests run each case of the fixtures", () => {
  const files = listFiles(fromRoot("test"), ".test.js").map((path) => `test/${path}`);
  const tested = findIn(files, /^testCasesOf\("(?<name>\w+)"\)/gm).map(({ name }) => name);
  expect(tested.sort()).toEqual([...NAMES_WITH_CASES].sort());
});
