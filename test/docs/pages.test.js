import { existsSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import { Precision } from "cldr-duration";
import * as locales from "cldr-duration/locales";
import { expect, test } from "vitest";
import { CORRECTIONS } from "../../data-gen/corrections.ts";
import { fromRoot } from "../../scripts/paths.js";
import { recordedSizes } from "../../scripts/sizes/measures.js";
import { DIFFERENCES } from "../icu/differences.js";
import { CLDR_TAGS } from "../support/cldr.js";
import { library } from "../support/library.js";
import { cellsOf, findIn, PAGES, read } from "./pages.js";

const anchorsOf = (page) =>
  findIn([page], /^#+ (?<heading>.*)/gm).map(({ heading }) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const tableUnder = (page, heading) => cellsOf(/(?:^\|.*\n)+/m.exec(read(page).split(heading)[1])[0]).slice(1);

test("every link leads to a file and a heading", () => {
  const links = findIn(PAGES, /\]\((?!https:)(?<path>[^)#]*)#?(?<anchor>[^)]*)\)/g);
  const broken = links.filter(({ place, path, anchor }) => {
    const [page] = place.split(":");
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(fromRoot(target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  const listed = tableUnder("README.md", "## Manual").map(([link]) => /\((.*)\)/.exec(link)[1]);
  expect(listed.sort()).toEqual(PAGES.slice(1).sort());
});

test("each of the README's figures is the measured one of the same name", () => {
  const times = tableUnder("docs/performance.md", "## Nanoseconds").map(([, ...row]) => row.join());
  const sizes = tableUnder("docs/performance.md", "## Bytes").map((row) => row.slice(0, 2).join());
  const rows = tableUnder("README.md", "## Figures");
  expect(rows.length).toBeGreaterThan(0);
  for (const [name, bytes, ...nanoseconds] of rows) {
    expect(sizes).toContain([name, bytes].join());
    expect(times).toContain([name, ...nanoseconds].join());
  }
});

test("the manual's sizes of our entries are the recorded ones", () => {
  const stated = tableUnder("docs/performance.md", "## Bytes").map(([name, bytes]) => [
    name.replaceAll("`", ""),
    Number(bytes.replace(",", "")),
  ]);
  expect(Object.fromEntries(stated)).toMatchObject(recordedSizes().esbuild);
});

test("the reference has every export, and the table of precisions every factory", () => {
  const exported = tableUnder("docs/reference.md", "## Entry points").join();
  const precisions = tableUnder("docs/numbers.md", "## Precision").join();
  expect(Object.keys({ ...library, ...locales }).filter((name) => !exported.includes(`\`${name}\``))).toEqual(
    [],
  );
  expect(Object.keys(Precision).filter((name) => !precisions.includes(`\`${name}(`))).toEqual([]);
});

test("the reference lists the languages that have cases", () => {
  const languages = new Set(readdirSync(fromRoot("generated/cases")).map((name) => name.split(/[-.]/)[0]));
  expect(read("docs/reference.md")).toContain(`\`${[...languages].sort().join(" ")}\``);
});

test("the reference counts the locales that have words for relative time", async () => {
  const UNITS = ["year", "month", "day", "hour", "minute", "second"];
  const ours = await Promise.all(CLDR_TAGS.map((tag) => locales.loadLocale(tag)));
  const counts = ours.map((locale) => {
    const formatter = new (library.createRelativeTimeFormat([locale]))(locale.tag);
    return UNITS.filter((unit) => !/^[-−]/.test(formatter.format(-100, unit))).length;
  });
  const [all, none] = [UNITS.length, 0].map((wanted) => counts.filter((count) => count === wanted).length);
  expect(read("docs/reference.md")).toContain(
    `${all} locales have words for relative time in all the default units, ${counts.length - all - none} in some, and ${none} in none`,
  );
});

test("each difference from ICU that the tests excuse has its reason in the docs", () => {
  const names = tableUnder("docs/conformance.md", "## Where we differ").map(([name]) => name);
  expect(names).toEqual(Object.keys(DIFFERENCES));
});

test("the page on conformance names each language that has a correction", () => {
  const named = tableUnder("docs/conformance.md", "## Corrections").flatMap(([tags]) => tags.match(/\w+/g));
  expect(new Set(named)).toEqual(new Set(CORRECTIONS.map(({ language }) => language)));
});

test("the dates page lists the languages that have several units", () => {
  const languages = readdirSync(fromRoot("generated/samples"))
    .filter((name) => read(`generated/samples/${name}`).includes("## Relative time with several units"))
    .map((name) => name.split(".")[0]);
  expect(read("docs/dates.md")).toContain(`\`${languages.sort().join(" ")}\``);
});
