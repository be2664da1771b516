import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../cli/run.js";
import { launchChromium, openWithoutIntl } from "./chromium.js";

const PAGE = `<link rel="icon" href="data:,"><script type="module">
  import { formatRelative, humanize, locales } from "./library.js";
  document.title = [humanize(72e5, locales.pl), formatRelative(0, locales.ru, { now: 72e5 })];
</script>`;

test("the file of `bundle --format esm` runs with one request", async () => {
  const library = run("bundle --locale pl,ru --features humanize,relative --format esm").stdout;
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const [type, body] = url === "/" ? ["text/html", PAGE] : ["text/javascript", library];
    response.writeHead(200, { "content-type": type }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launchChromium();
  onTestFinished(() => browser.close().then(() => server.close()));

  const { page, errors } = await openWithoutIntl(browser, `http://127.0.0.1:${server.address().port}/`);
  expect(errors).toEqual([]);
  expect(await page.title()).toBe("2 godziny,2 часа назад");
  expect(requests).toEqual(["/", "/library.js"]);
});
