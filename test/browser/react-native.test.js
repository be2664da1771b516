// React Native for Web stands in for React Native: its AppState follows the page's visibility.

import { expect, test } from "vitest";
import { openRecipe } from "./open-recipe.js";

test("the React Native list follows each row's changes, and refreshes when the app returns", async () => {
  const app = `
    import { createRoot } from "react-dom/client";
    createRoot(document.body.appendChild(document.createElement("main"))).render(<Times dates={[0, 20_000]} />);`;
  const { page, errors } = await openRecipe("Times", app, 330_000);
  const rows = () => expect.poll(async () => (await page.innerText("main")).split("\n"));

  await rows().toEqual(["5 minuti fa", "5 minuti fa"]);
  await page.clock.runFor(30_000);
  await rows().toEqual(["6 minuti fa", "5 minuti fa"]);
  await page.clock.runFor(20_000);
  await rows().toEqual(["6 minuti fa", "6 minuti fa"]);

  // In the background, time passes and no timer fires.
  await page.clock.setSystemTime(3_700_000);
  await rows().toEqual(["6 minuti fa", "6 minuti fa"]);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await rows().toEqual(["1 ora fa", "1 ora fa"]);
  expect(errors).toEqual([]);
});
