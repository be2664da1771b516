import { formatRelative, Humanizer, humanize, humanizeRange } from "cldr-duration";
import { relative as en } from "cldr-duration/locale/en";
import * as mini from "cldr-duration/mini";
import { expect, test } from "vitest";

test.each(["", " ", "\t\n\u00a0"])(
  "the blank text %j prints the placeholder, and is refused without one",
  (blank) => {
    const options = { placeholder: "–" };
    for (const print of [humanize, formatRelative, mini.humanize, mini.formatRelative]) {
      expect(print(blank, en, options)).toBe("–");
      expect(() => print(blank, en)).toThrow(/amount|date/);
    }
    expect(humanizeRange(5, blank, en, options)).toBe("–");
    expect(new Humanizer(en, options).formatToParts(blank)).toEqual([{ type: "literal", value: "–" }]);
  },
);

test.each([Number.NaN, Infinity, -Infinity, null, undefined, { seconds: Number.NaN }])(
  "the placeholder stands for %o",
  (amount) => {
    const humanizer = new Humanizer(en, { placeholder: "--:--" });
    expect(humanizer.format(amount)).toBe("--:--");
    expect(humanizer.formatToParts(amount)).toEqual([{ type: "literal", value: "--:--" }]);
    expect(humanize(amount, en, { placeholder: "" })).toBe("");
  },
);
