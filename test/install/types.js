import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { install } from "../../scripts/install.js";
import { fromRoot } from "../../scripts/paths.js";
import { read } from "../docs/pages.js";

const CHECKS = `
import { Precision } from "cldr-duration";
// @ts-expect-error: there is no such locale
import typo from "cldr-duration/locale/dee";
// @ts-expect-error: numbers in words go by language
import regional from "cldr-duration/spelled/de-AT";
Precision.integer().withMinDigits(2).trailingZeroDisplay("auto");
// @ts-expect-error: only increments have this modifier
Precision.integer().withMinFraction(2);
// @ts-expect-error: only fractions have this one
Precision.unlimited().withMinDigits(2);
// @ts-expect-error: a tag is not a locale
humanize(1, "ru");
miniRelative("2026-06-17T09:00:00Z", relative);
// @ts-expect-error: the light entry takes no other library's date
miniRelative({ epochMilliseconds: 0 }, relative);
// @ts-expect-error: nor the full entry's other options
miniRelative(0, relative, { maxUnits: 2 });
// @ts-expect-error: fields are plural
formatDuration({ hour: 1 }, ru);

${/^import type .*global";/m.exec(read("docs/intl.md"))[0]}
const fits: typeof Intl.DurationFormat = createDurationFormat([ru]);
const text: string = new Intl.DurationFormat("ru", { style: "long" }).format({ hours: 1 });
// @ts-expect-error: there is no such style
new Intl.DurationFormat("ru", { style: "tiny" });
`;

const REQUIRED = `
import de = require("cldr-duration/locale/de");
import cases = require("cldr-duration/cases/de");
[humanize(1, de), humanize(1, de.default), humanize(1, cases.dative)];
import words = require("cldr-duration/spelled/de");
[words, words.default].map((spelled) => parseLocalizedDuration("zwei Tage", de, { spelled }));
`;

/** Compiles an app that uses every entry, with TypeScript 5 and the current one, in each resolution that they have. */
export function checkTypes(folder, program, sh) {
  const files = {
    "a.mts": CHECKS,
    "a.cts": CHECKS + REQUIRED,
    "old.ts": CHECKS + REQUIRED,
    "bundled.ts": CHECKS,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), program + text);
  const [current, five] = [fromRoot("node_modules"), install("tools/typescript5")].map(
    (modules) => `node "${join(modules, "typescript/bin/tsc")}" --noEmit --strict`,
  );
  const bundler = "--module esnext --moduleResolution bundler --lib es2020,dom bundled.ts";
  for (const command of [
    `${current} --module nodenext --lib es2025,dom a.mts a.cts`,
    `${current} ${bundler}`,
    `${five} --module nodenext --lib esnext,dom a.mts a.cts`,
    `${five} ${bundler}`,
    `${five} --module commonjs --moduleResolution node10 --lib es2018,dom old.ts`,
    `${five} --module commonjs --moduleResolution node10 --lib es2018,dom --esModuleInterop old.ts`,
  ]) {
    expect(sh(command, folder)).toBe("");
  }
}
