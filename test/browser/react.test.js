import { expect, test } from "vitest";
import { openRecipe } from "./open-recipe.js";

test("the React recipe takes over a server's text, and keeps it up to date", async () => {
  const app = `
    import { hydrateRoot } from "react-dom/client";
    const ago = <Ago date={0} renderedAt={300_000} />;
    document.body.innerHTML = "<div>" + renderToString(ago) + "</div>";
    hydrateRoot(document.body.firstChild, ago);`;
  const { page, errors } = await openRecipe("Ago", app, 330_000);

  const textAfter = (milliseconds) =>
    expect.poll(async () => {
      await page.clock.runFor(milliseconds);
      milliseconds = 0;
      return page.textContent("time");
    });
  await textAfter(29_999).toBe("5 minutes ago");
  await textAfter(1).toBe("6 minutes ago");
  await textAfter(3_600_000).toBe("1 hour ago");
  expect(errors).toEqual([]);
});
