import type { RoundingMode } from "../../decimal/rounding-mode.js";
import { type Code, choose, dividedBy, numeral, times } from "./code.js";
import { type Line, local, when } from "./lines.js";
import { type Argument, checkArgument } from "./refusals.js";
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

function rounded(writer: Writer, { parameter }: Argument, mode: RoundingMode, count: Code): Code {
  if (BUILT_IN[mode]) return `${BUILT_IN[mode]}(${count})`;
  return writer.helper({
    name: "round",
    parameters: ["count", "negative"],
    body: [`return ${GOES_UP[mode]} ? Math.ceil(count) : Math.floor(count);`],
  })({ count, negative: `${parameter} < 0` });
}

/**
 * The statements that round an argument's variable.
 * @param increments Largest first. None is a fraction.
 */
export function roundVariable(
  writer: Writer,
  argument: Argument,
  mode: RoundingMode,
  increments: readonly Increment[],
): Line[] {
  const name = argument.variable;
  const distinct = increments.filter(
    ({ increment }, index) => increment !== increments[index + 1]?.increment,
  );
  const smallest = (distinct.pop() as Increment).increment;
  const roundTo = (increment: Code | number) =>
    `${name} = ${times(rounded(writer, argument, mode, dividedBy(name, increment)), increment)};`;
  if (!distinct.length) return [roundTo(smallest)];
  const chosen = distinct.reduceRight(
    (smaller, { from, increment }) => choose(`${name} >= ${numeral(from)}`, numeral(increment), smaller),
    numeral(smallest),
  );
  return [local("size", chosen), roundTo("size")];
}

const DOUBLE_ERROR = "A double's error is removed: 75.1 - 15.1 is 60.";

/** The rule of amount/double-error.ts: a time is `half` if it is that near. The microsecond is in the unit of the time. */
const findHalf = (time: string, microsecond: Code): Line[] => [
  local("half", `Math.round(${time} * 2) / 2`),
  local("digit", microsecond),
  `while (digit * 1e11 > ${time}) digit /= 10;`,
];
const isNearHalf = (time: string): Code => `Math.abs(${time} - half) * 2 < digit`;

/**
 * The statements that check an argument, and give its variable the rounded size, in the input unit.
 * @param increments Largest first. Only of seconds can the last ones be a fraction.
 */
export function roundAmount(
  writer: Writer,
  argument: Argument,
  mode: RoundingMode,
  increments: readonly Increment[],
  countsSeconds: boolean,
): Line[] {
  const { parameter, variable: time } = argument;
  const check = checkArgument(writer, argument);
  const whole = increments.filter(({ increment }) => increment >= 1);
  const fraction = increments[whole.length]?.increment;
  if (fraction)
    return [
      ...writer.declaring(time, parameter, check),
      ...roundSeconds(writer, argument, mode, whole, fraction),
    ];
  const exact = when(`${time} % 1`, [
    ...findHalf(time, countsSeconds ? "1e-6" : "0.001"),
    `if (${isNearHalf(time)}) ${time} = half;`,
  ]);
  return [
    ...writer.declaring(time, parameter, [...check, ...exact], [DOUBLE_ERROR]),
    ...roundVariable(writer, argument, mode, whole),
  ];
}

/** Rounds seconds, of which those below the whole increments are rounded to a fraction. */
function roundSeconds(
  writer: Writer,
  argument: Argument,
  mode: RoundingMode,
  whole: readonly Increment[],
  fraction: number,
): Line[] {
  const time = argument.variable;
  // Only a time with a fraction is turned into milliseconds, of which a long one has too many for a double.
  const exact = writer.helper({
    name: "exact",
    comments: [DOUBLE_ERROR],
    parameters: ["time", "microsecond"],
    body: [
      ...findHalf("time", whole.length ? "microsecond" : "0.001"),
      `return ${isNearHalf("time")} ? half : time;`,
    ],
  });
  const milliseconds = exact({ time: `${time} * 1e3`, microsecond: "0.001" });
  const perSecond = Math.round(1 / fraction);
  const toFraction = `${rounded(writer, argument, mode, dividedBy(milliseconds, 1000 / perSecond))} / ${perSecond}`;
  const wholeFrom = whole.at(-1)?.from;
  if (!wholeFrom) return [`if (${time} % 1) ${time} = ${toFraction};`];
  const toWhole = roundVariable(writer, argument, mode, whole);
  return [
    `if (${time} % 1) ${time} = ${time} < ${numeral(wholeFrom)} ? ${toFraction} : ${exact({ time, microsecond: "1e-6" })};`,
    ...toWhole.slice(0, -1),
    ...when(`${time} >= ${numeral(wholeFrom)}`, toWhole.slice(-1)),
  ];
}
