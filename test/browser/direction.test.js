// The manual's recipe for text direction, by where Chromium draws each character.

import { expect, onTestFinished, test } from "vitest";
import { nameOf, outOfOrder, recipe, SAMPLES } from "../docs/direction.js";
import { launchChromium } from "./chromium.js";

/** Runs in the page: each paragraph's text, and the middle of each of its characters. */
function measure(paragraphs) {
  return paragraphs.map((paragraph) => {
    const places = [];
    const range = document.createRange();
    const nodes = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
    for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
      for (let index = 0; index < node.length; index++) {
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const { left, width } = range.getBoundingClientRect();
        places.push(left + width / 2);
      }
    }
    return { shown: paragraph.textContent, places };
  });
}

test("the recipe keeps HTML and plain text in order, and <bdi> alone does not", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();

  async function faultsOf(wrap) {
    const paragraphs = SAMPLES.map(
      ({ text, locale, page, before, after }) =>
        `<p dir="${page}">${before}${wrap(text, locale)}${after}</p>`,
    );
    await tab.setContent(`<style>p { white-space: pre }</style>${paragraphs.join("")}`);
    return outOfOrder(await tab.$$eval("p", measure));
  }
  const languagesOf = (faults) => [...new Set(faults.map(({ locale }) => locale.tag))].sort();

  expect((await faultsOf(recipe.inHtml)).map(nameOf)).toEqual([]);
  expect((await faultsOf(recipe.inPlainText)).map(nameOf)).toEqual([]);

  expect(languagesOf(await faultsOf((text) => text))).toEqual(languagesOf(SAMPLES));
  const guessed = await faultsOf((text) => `<bdi>${text}</bdi>`);
  expect(languagesOf(guessed.filter(({ kind }) => kind === "negative"))).toEqual(["ar", "fa", "he", "ur"]);
});
