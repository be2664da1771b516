import { rejectValue } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { chooseFields } from "../duration/choose-fields.js";
import type { Duration } from "../fields/duration.js";
import type { Locale } from "../locale/locale.js";
import { withChanges } from "../objects/with-changes.js";
import type { Wording } from "../print/layout.js";
import { createPrintCache, type Printer } from "../print/print.js";
import type { Sign } from "../print/sign.js";
import {
  type HumanizerOptions,
  type HumanizerSettings,
  readHumanizerSettings,
  type Signs,
} from "./settings.js";
import type { Splitter } from "./splitter.js";

/** A `Humanizer`'s settings, and beside them what it caches. */
export interface HumanizerState extends Splitter {
  readonly settings: HumanizerSettings;
  readonly printer: Printer;
  /** For the option `lessThan`: the same, but rounding up, with no sign, and inside that frame. */
  readonly lessThan?: HumanizerState | undefined;
}

const signOf = ({ negative, nonZero }: Duration, signs: Signs): Sign | undefined => {
  if (!nonZero) return signs.zero;
  return negative ? signs.negative : signs.positive;
};

const createState = (
  settings: HumanizerSettings,
  wording: Wording,
  lessThan?: HumanizerState,
): HumanizerState => {
  const { display, signs, padding } = settings;
  const printer: Printer = {
    wording,
    chooseFields: (duration) =>
      withChanges(chooseFields(duration, display), { sign: signOf(duration, signs), padding }),
    cache: createPrintCache(),
  };
  return { settings, printer, cachedScales: [], lessThan };
};

export const createHumanizerState = (locale: Locale, options: HumanizerOptions): HumanizerState => {
  const settings = readHumanizerSettings(locale, options);
  const { wording } = settings.display;
  const { lessThan } = options;
  if (lessThan === undefined) return createState(settings, wording);

  const frame = checkText("lessThan", lessThan).split("{0}");
  if (frame.length > 2 || (frame.length < 2 && /\{\d/.test(lessThan)))
    rejectValue("lessThan", 'a text, or a frame with one {0} such as "< {0}"', lessThan);
  const roundingUp = withChanges(settings, { roundingMode: "expand", signs: {} });
  const framed = withChanges(wording, { before: frame[0] as string, after: frame[1] });
  return createState(settings, wording, createState(roundingUp, framed));
};
