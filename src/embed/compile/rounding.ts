import type { RoundingMode } from "../../decimal/rounding-mode.js";
import { type Code, choose, dividedBy, numeral, times, when } from "./code.js";
import { AMOUNT, checkArgument } from "./refusals.js";
import type { Writer } from "./writer.js";

/** A time of at least `from` is rounded to a multiple of `increment`. Both are in the unit of the time. */
export interface Increment {
  readonly from: number;
  readonly increment: number;
}

const BUILT_IN: { readonly [Mode in RoundingMode]?: string } = {
  trunc: "Math.floor",
  expand: "Math.ceil",
  halfExpand: "Math.round",
};

/** For the other modes: when a count, which has no sign, is rounded up. */
const GOES_UP: { readonly [Mode in RoundingMode]?: Code } = {
  ceil: "!negative",
  floor: "negative",
  halfTrunc: "count % 1 > 0.5",
  halfEven: "count % 1 > 0.5 || count % 2 === 1.5",
  halfCeil: "count % 1 > 0.5 || (count % 1 === 0.5 && !negative)",
  halfFloor: "count % 1 > 0.5 || (count % 1 === 0.5 && negative)",
};

function rounded(writer: Writer, mode: RoundingMode, count: Code): Code {
  if (BUILT_IN[mode]) return `${BUILT_IN[mode]}(${count})`;
  return writer.helper({
    name: "round",
    parameters: ["count", "negative"],
    body: [`return ${GOES_UP[mode]} ? Math.ceil(count) : Math.floor(count);`],
  })({ count, negative: "amount < 0" });
}

/**
 * The statements that round a variable.
 * @param increments Largest first. None is a fraction.
 */
export function roundVariable(
  writer: Writer,
  name: string,
  mode: RoundingMode,
  increments: readonly Increment[],
): string[] {
  const distinct = increments.filter(
    ({ increment }, index) => increment !== increments[index + 1]?.increment,
  );
  const smallest = (distinct.pop() as Increment).increment;
  const roundTo = (increment: Code | number) =>
    `${name} = ${times(rounded(writer, mode, dividedBy(name, increment)), increment)};`;
  if (!distinct.length) return [roundTo(smallest)];
  const chosen = distinct.reduceRight(
    (smaller, { from, increment }) => choose(`${name} >= ${numeral(from)}`, numeral(increment), smaller),
    numeral(smallest),
  );
  return [`var size = ${chosen};`, roundTo("size")];
}

const DOUBLE_ERROR = "A double's error is removed: 75.1 - 15.1 is 60.";

/** The rule of amount/double-error.ts: `time` is `half` if it is that near. The microsecond is in the unit of the time. */
const findHalf = (microsecond: Code): string[] => [
  "var half = Math.round(time * 2) / 2;",
  `var digit = ${microsecond};`,
  "while (digit * 1e11 > time) digit /= 10;",
];
const IS_NEAR = "Math.abs(time - half) * 2 < digit";

/**
 * The statements that check `amount`, and declare its rounded size as `time`, in the input unit.
 * @param increments Largest first. Only of seconds can the last ones be a fraction.
 */
export function roundAmount(
  writer: Writer,
  mode: RoundingMode,
  increments: readonly Increment[],
  countsSeconds: boolean,
): string[] {
  const check = checkArgument(writer, AMOUNT);
  const whole = increments.filter(({ increment }) => increment >= 1);
  const fraction = increments[whole.length]?.increment;
  if (fraction)
    return [...writer.declaring("time", "amount", check), ...roundSeconds(writer, mode, whole, fraction)];
  const exact = when("time % 1", [
    ...findHalf(countsSeconds ? "1e-6" : "0.001"),
    `if (${IS_NEAR}) time = half;`,
  ]);
  return [
    ...writer.declaring("time", "amount", [...check, ...exact], DOUBLE_ERROR),
    ...roundVariable(writer, "time", mode, whole),
  ];
}

/** Rounds seconds, of which those below the whole increments are rounded to a fraction. */
function roundSeconds(
  writer: Writer,
  mode: RoundingMode,
  whole: readonly Increment[],
  fraction: number,
): string[] {
  // Only a time with a fraction is turned into milliseconds, of which a long one has too many for a double.
  const exact = writer.helper({
    name: "exact",
    comment: DOUBLE_ERROR,
    parameters: ["time", "microsecond"],
    body: [...findHalf(whole.length ? "microsecond" : "0.001"), `return ${IS_NEAR} ? half : time;`],
  });
  const milliseconds = exact({ time: "time * 1e3", microsecond: "0.001" });
  const perSecond = Math.round(1 / fraction);
  const toFraction = `${rounded(writer, mode, dividedBy(milliseconds, 1000 / perSecond))} / ${perSecond}`;
  const wholeFrom = whole.at(-1)?.from;
  if (!wholeFrom) return [`if (time % 1) time = ${toFraction};`];
  const toWhole = roundVariable(writer, "time", mode, whole);
  return [
    `if (time % 1) time = time < ${numeral(wholeFrom)} ? ${toFraction} : ${exact({ microsecond: "1e-6" })};`,
    ...toWhole.slice(0, -1),
    `if (time >= ${numeral(wholeFrom)}) ${toWhole.at(-1)}`,
  ];
}
