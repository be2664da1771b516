import { rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { Precision } from "../number/precision.js";

const CALL = /^\.?([a-z]+)(?:\(([^()]*)\))?/i;

/** An increment stays text, so that its trailing zeros count. */
function readArgument(text: string, method: string): string | number {
  const bare = text.trim().replace(/^(["'])(.*)\1$/, "$2");
  return method !== "increment" && /^-?\d+$/.test(bare) ? Number(bare) : bare;
}

/** Reads a chain of calls as it is written in code, or a bare count of fraction digits. */
export function parsePrecision(text: string): Precision {
  let rest = checkText("--precision", text)
    .trim()
    .replace(/^Precision\./, "");
  if (/^\d+$/.test(rest)) return Precision.maxFraction(Number(rest));

  let target: object = Precision;
  do {
    const [call = "", method = "", list = ""] = CALL.exec(rest) ?? [];
    if (!Object.keys(target).includes(method)) {
      rejectValue("--precision", "a count, or calls such as 'integer().withMinDigits(2)'", text);
    }
    const values = list ? list.split(",").map((value) => readArgument(value, method)) : [];
    const next = Reflect.get(target, method);
    if (values.length > next.length)
      rejectValue(`--precision's ${method}`, `given no more arguments than ${next.length}`, call);
    target = next(...values);
    rest = rest.slice(call.length);
  } while (rest);
  return target as Precision;
}
