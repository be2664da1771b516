// The checks of a function's arguments.

import { type Code, quote } from "./code.js";
import { type Line, local, when } from "./lines.js";
import type { Call, Helper } from "./script.js";
import type { Writer } from "./writer.js";

const RANGE_ERROR = 'typeof RangeError === "function" ? RangeError : Error';
const ESPRUINO_ERRORS = "Espruino has no RangeError, and names no error.";

const REFUSE: Helper = {
  name: "refuse",
  comments: [ESPRUINO_ERRORS],
  parameters: ["name", "message"],
  body: [
    local("error", `new (name === "TypeError" ? TypeError : ${RANGE_ERROR})(message)`),
    "error.name = name;",
    "throw error;",
  ],
};

/** The statement that throws an error. */
export const refusal = (
  declare: (helper: Helper) => Call,
  name: "TypeError" | "RangeError",
  message: Code,
): string => `${declare(REFUSE)({ name: quote(name), message })};`;

/** A number that a function takes, and the variable that gets its size. */
export interface Argument {
  readonly parameter: string;
  readonly variable: string;
  readonly size: Code;
  /** What the size must be, as the end of a comparison and in words. */
  readonly limit: readonly [test: string, words: string];
}

export const AMOUNT: Argument = {
  parameter: "amount",
  variable: "time",
  size: "Math.abs(amount)",
  limit: ["< 1e15", "below 1e15"],
};

/** Its size is in whole milliseconds. Half a microsecond makes up for the error of a double's arithmetic. */
export const difference = (countsSeconds: boolean): Argument => ({
  parameter: "difference",
  variable: "gap",
  size: `Math.floor(Math.abs(difference)${countsSeconds ? " * 1e3 + (difference % 1 ? 0.0005 : 0)" : ""})`,
  limit: ["<= 8.64e15", "within 100,000,000 days"],
});

/** The statements that refuse a bad argument, and declare its variable. A size that is refused is false only if it is NaN. */
export function checkArgument(
  writer: Writer,
  { parameter, variable, size, limit: [test, words] }: Argument,
): Line[] {
  const message = `"${parameter} must be " + (${variable} ? "${words}" : "a number")`;
  const isBad = `!(${variable} ${test})`;
  if (writer.hasOtherChecks) {
    const refuse = (name: "TypeError" | "RangeError", text: Code) =>
      refusal((helper) => writer.helper(helper), name, text);
    return [
      `if (typeof ${parameter} !== "number") ${refuse("TypeError", `"${parameter} must be a number"`)}`,
      local(variable, size),
      ...when(isBad, [refuse("RangeError", message)]),
    ];
  }
  writer.comments.push(ESPRUINO_ERRORS);
  return [
    local("isNumber", `typeof ${parameter} === "number"`),
    local(variable, `isNumber ? ${size} : NaN`),
    ...when(isBad, [
      local("error", `new (!isNumber ? TypeError : ${RANGE_ERROR})(\n    ${message})`),
      'error.name = isNumber ? "RangeError" : "TypeError";',
      "throw error;",
    ]),
  ];
}
