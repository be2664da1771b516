import { expect, test } from "vitest";
import { MEASURES, recordedSizes } from "../../scripts/sizes/measures.js";

/** Tests that each size of one method is at most 2% above the recorded one. */
export function testSizes(method) {
  test.each(Object.entries(MEASURES[method]))(`${method}: %s has not grown`, async (name, measure) => {
    expect(await measure(), "If the growth is meant, run `npm run sizes`").toBeLessThanOrEqual(
      recordedSizes()[method][name] * 1.02,
    );
  });
}
