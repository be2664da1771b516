// What `cldr-duration/spelled/<language>` needs beyond CLDR's spell-out rules. Only an app that imports that
// language pays for it. The examples are run with the option `spelled`.
//
// The reader puts these together, and the unit's word may follow with no space (`полчаса`, `mezz'ora`):
//
//   number = whole [ point digits | plus ] | leading whole | [ whole ] fraction [ link ] | fixed [ link ]
//
// A hyphen or a space may stand anywhere within one.

import type { DurationField } from "../../src/units/unit.js";
import type { ByField, Groups, Words } from "./words.js";

/** Words that stand for one value. */
interface Valued extends Words {
  readonly value: number;
}

export interface Idioms {
  /** Words for whole numbers that CLDR lacks, such as cases. They combine as CLDR's do. The tests read each before a unit. */
  readonly wholeNumbers?: Readonly<Record<number, readonly string[]>>;
  /** Where units may also stand before tens, though CLDR's do not: what joins them, as the `a` of Czech `pětadvacet`. */
  readonly unitsBeforeTens?: Words;
  /** Articles that mean one: "a", `un'`. They also stand before a hundred and before a fraction. */
  readonly articles?: Groups;
  /** Words for "point" that CLDR lacks. */
  readonly points?: Groups;
  /** A half or a quarter, in every form. One or three may stand before a quarter, and one before a half. */
  readonly fractions?: readonly Valued[];
  /** Other amounts that no number stands before: `anderthalb` is 1.5, and `dreiviertel` 0.75. An article may. */
  readonly fixed?: readonly Valued[];
  /** What may stand between either of those and the unit: "an", "of an", `d'`, `de`. */
  readonly links?: Groups;
  /** What adds its value, after a number or after its unit: "and a quarter", `y cuarto`. The record's `halves` need no entry. */
  readonly plus?: readonly Valued[];
  /** What adds its value to the number in words after it: Hindi `साढ़े` adds 0.5, and `पौने` -0.25. */
  readonly leading?: readonly Valued[];
  /** Nouns for fifteen minutes, which a number may stand before: `kwartier`, `刻钟`. */
  readonly quarterHours?: Groups;
  /** Whole durations that nothing above makes: `ساعة واحدة`, `이틀`. */
  readonly phrases?: readonly (Valued & { readonly unit: DurationField })[];
  /**
   * A unit's word that alone is one of it: Russian `час`, Spanish `hora`. The parser reads it. The finder takes it
   * only before a half, a `plus` or "and" with another field, or with hours and minutes after one of `cues`.
   */
  readonly singulars?: ByField<Groups>;
  readonly cues?: Groups;

  /** After these, "one" and an article make a rate or a part, and no duration: "per", "twice", "every", "miles", "of". */
  readonly rates?: Groups;
  /** What makes the number beside it vague: "several", `几`, `数`. */
  readonly vague?: Groups;
  /** Unit words that the finder does not take after a number in words, since they are ordinals too: "second". */
  readonly doubtfulUnits?: Groups;
  /** Running text that looks like a number and its unit, or starts like one, and is none: `полдень`, `十分`, `두 분`. */
  readonly homographs?: Groups;
  /** Words that start no number in running text: Vietnamese `sau`, which is not `sáu`, and a lone `kwartier`. Here accents matter. */
  readonly notNumbers?: Groups;
  /** As in the record itself, for times of day that only numbers in words bring up. */
  readonly beforeTimeOfDay?: Groups;
  readonly afterTimeOfDay?: Groups;
  /** What stands between minutes and the hour in a time of day: "past". It counts only before a number. */
  readonly pastOrTo?: Groups;
  /** For a language that writes "five min": an example. Elsewhere the finder takes only full words after one. */
  readonly takesAbbreviations?: string;
}
