import { readFileSync } from "node:fs";
import { compile } from "../../dist/src/embed/compile/compile.js";
import { fromRoot } from "../../scripts/paths.js";
import { numbersOf } from "./cldr.js";
import { FIELDS, MODES, STYLES } from "./names.js";

const template = JSON.parse(readFileSync(fromRoot("dist/es5/template.json"), "utf8"));

/** What `cldr-duration compile` writes, without the time that starting the command takes. */
export const compileScript = (locale, options, name = "humanize") =>
  compile(template, locale, options, { format: "script", name, command: "a test" });

const UNITS = FIELDS.slice(2, 8);
const SIZES = [6048e5, 864e5, 36e5, 6e4, 1000, 1];

/** Any of the options that `compile` takes. */
export function randomCompileOptions(random, tag) {
  const chosen = random.pick(UNITS);
  return random.options(2, {
    style: [...STYLES, "digital", "compact"],
    units: [UNITS.filter((name) => name === chosen || random.oneIn(2))],
    maxUnits: [1, 2, 3],
    inputUnit: ["seconds", "milliseconds"],
    roundingMode: MODES,
    list: ["unit", "and"],
    clock: ["hm", "ms", "hms"],
    padClock: [true],
    numberingSystem: ["latn", numbersOf(tag).otherNumberingSystems.native],
  });
}

/** Amounts of every size and both signs, many of them ties or next to a carry. One in four has a fraction. */
export function randomAmount(random, { inputUnit }) {
  const milliseconds = SIZES.reduce(
    (sum, size) => sum + size * random.pick([0, 0, 0, 0.5, 1, 2, 6, 23, 59, 999, random.below(60)]),
    0,
  );
  const size = random.pick(SIZES);
  const parts = random.pick([milliseconds, milliseconds % size, size * random.pick([0.5, 1, 1e3, 1e6])]);
  const whole = random.oneIn(8)
    ? Number(random.digits(1 + random.below(15)))
    : Math.abs(Math.floor(parts / (inputUnit === "seconds" ? 1000 : 1)) + random.pick([0, 0, 0, -1, 1]));
  const fraction = whole < 1e8 && random.oneIn(4) ? random.digits(1 + random.below(4)) : "0";
  return Number(`${random.pick(["", "", "-"])}${whole}.${fraction}`);
}
