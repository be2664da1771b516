import { formatList } from "cldr-duration";
import { WIDTHS } from "../../support/names.js";

/** With the starts that change Spanish's and Hebrew's conjunction, and those that look as if they did. */
const ITEMS = ["a", "Iris", "hijo", "hielo", "Hiato", "hi", "8", "שעה", "{0}", "$&"];

/** `formatList`, against `Intl.ListFormat`. */
export const list = {
  probes: (_tag, random) =>
    ["unit", "and"].flatMap((type) =>
      WIDTHS.flatMap((width) =>
        [0, 1, 2, 2, 3, 3, 5].map((length) => ({
          type,
          width,
          items: random.times(length, () => random.pick(ITEMS)),
        })),
      ),
    ),
  reference: (tag, { type, width, items }) =>
    new Intl.ListFormat(tag, { type: type === "and" ? "conjunction" : type, style: width }).format(items),
  ours: (locale, { type, width, items }) => formatList(items, locale, { type, width }),
};
