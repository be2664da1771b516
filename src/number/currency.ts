import { currencyFractions, defaultFractions } from "../../generated/supplemental/currencies.js";
import { reject } from "../check/errors.js";
import { incrementRule } from "./precision-rules.js";
import type { RoundingRule } from "./rounding-rule.js";

/** Returns an ISO 4217 code in capitals. Any three letters will do, as in ICU. */
export const checkCurrency = (code: unknown): string => {
  if (typeof code === "string" && /^[a-z]{3}$/i.test(code)) return code.toUpperCase();
  return reject("currency", "an ISO 4217 code such as EUR", code, typeof code === "string");
};

/** CLDR's rounding for a currency. */
export const currencyRule = (code: string | undefined, usage: "standard" | "cash"): RoundingRule => {
  if (code === undefined) {
    throw new TypeError(
      "Precision.currency needs a currency: call withCurrency(code), or set NumberFormatter's currency option",
    );
  }
  const fractions = currencyFractions[code] || defaultFractions;
  const places = fractions[usage === "cash" ? 1 : 0];
  return incrementRule(usage === "cash" ? String(fractions[2]) : "1", places, places);
};
