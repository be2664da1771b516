import { createDurationFormat } from "cldr-duration/intl";
import { attempt } from "../answer.js";

const LANGUAGES = {
  de: ["de", "DE", "deu", "ger"],
  he: ["he", "iw", "heb"],
  sr: ["sr", "sh", "cnr"],
  zh: ["zh", "cmn"],
};
const SUBTAGS =
  "Latn cyrl RS de DD UK 419 1996 fonipa u u u t x a nu nu ca co arab latn roc true h0 hybrid en 1 ab toolongsubtag".split(
    " ",
  );

/** Which tags are well formed, and their canonical form. */
export const tags = {
  tags: Object.keys(LANGUAGES),
  probes: (tag, random) =>
    random.times(3000, () =>
      [random.pick(LANGUAGES[tag]), ...random.times(random.below(7), () => random.pick(SUBTAGS))].join("-"),
    ),
  reference: (_tag, text) => attempt(() => Intl.getCanonicalLocales(text)),
  ours: (locale, text) => attempt(() => createDurationFormat([locale]).supportedLocalesOf(text)),
};
