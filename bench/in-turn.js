// Locales and options that change from call to call, as on a server or a full screen. A test uses them too.

import { Precision } from "cldr-duration";
import { relative as ar } from "cldr-duration/locale/ar";
import { relative as bg } from "cldr-duration/locale/bg";
import { relative as bn } from "cldr-duration/locale/bn";
import { relative as ca } from "cldr-duration/locale/ca";
import { relative as cs } from "cldr-duration/locale/cs";
import { relative as da } from "cldr-duration/locale/da";
import { relative as de } from "cldr-duration/locale/de";
import { relative as el } from "cldr-duration/locale/el";
import { relative as en } from "cldr-duration/locale/en";
import { relative as es } from "cldr-duration/locale/es";
import { relative as et } from "cldr-duration/locale/et";
import { relative as fa } from "cldr-duration/locale/fa";
import { relative as fi } from "cldr-duration/locale/fi";
import { relative as fr } from "cldr-duration/locale/fr";
import { relative as he } from "cldr-duration/locale/he";
import { relative as hi } from "cldr-duration/locale/hi";
import { relative as hr } from "cldr-duration/locale/hr";
import { relative as hu } from "cldr-duration/locale/hu";
import { relative as id } from "cldr-duration/locale/id";
import { relative as it } from "cldr-duration/locale/it";
import { relative as ja } from "cldr-duration/locale/ja";
import { relative as ko } from "cldr-duration/locale/ko";
import { relative as lt } from "cldr-duration/locale/lt";
import { relative as lv } from "cldr-duration/locale/lv";
import { relative as ms } from "cldr-duration/locale/ms";
import { relative as nb } from "cldr-duration/locale/nb";
import { relative as nl } from "cldr-duration/locale/nl";
import { relative as pl } from "cldr-duration/locale/pl";
import { relative as pt } from "cldr-duration/locale/pt";
import { relative as ro } from "cldr-duration/locale/ro";
import { relative as ru } from "cldr-duration/locale/ru";
import { relative as sk } from "cldr-duration/locale/sk";
import { relative as sl } from "cldr-duration/locale/sl";
import { relative as sr } from "cldr-duration/locale/sr";
import { relative as sv } from "cldr-duration/locale/sv";
import { relative as th } from "cldr-duration/locale/th";
import { relative as tr } from "cldr-duration/locale/tr";
import { relative as uk } from "cldr-duration/locale/uk";
import { relative as vi } from "cldr-duration/locale/vi";
import { relative as zh } from "cldr-duration/locale/zh";

export const FORTY_LOCALES = [
  ru,
  en,
  de,
  es,
  fr,
  it,
  pt,
  nl,
  pl,
  tr,
  uk,
  sv,
  ar,
  he,
  hi,
  id,
  ja,
  ko,
  vi,
  zh,
  cs,
  da,
  fi,
  el,
  hu,
  ro,
  bg,
  hr,
  sk,
  sl,
  th,
  ms,
  nb,
  ca,
  lt,
  lv,
  et,
  sr,
  fa,
  bn,
];

const STYLES = /** @type {const} */ (["long", "short", "narrow"]);
const LISTS = /** @type {const} */ (["unit", "and", "space"]);

/** Three styles, three lists and three limits. */
export const OPTION_SETS = Array.from({ length: 27 }, (_, index) => ({
  style: STYLES[index % 3],
  list: LISTS[Math.floor(index / 3) % 3],
  maxUnits: 2 + Math.floor(index / 9),
}));

/** New objects each time, as where options are written in the call. */
export const withIncrement = () => ({
  units: /** @type {const} */ (["hours", "minutes"]),
  precision: Precision.increment(5),
});
