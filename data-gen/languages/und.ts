import type { LanguageRecord } from "../reading/record.js";

export default {
  // `m` is a month too, since English and CLDR's root have it so.
  latinUnits: {
    years: { words: ["yr", "yrs", "y"], example: "[2 yr 3 days|2y3d]" },
    months: { words: ["mo", "mos", "mth", "mths", "m"], example: "[2 mo 3 days|2mo3d]" },
    weeks: { words: ["wk", "wks", "w"], example: "[2 wk 3 days|2w3d]" },
    days: { words: ["d"], example: "[3 weeks 2 d|3w2d]" },
    hours: { words: ["h", "hr", "hrs"], example: "[3 weeks 2 h|3w2h]" },
    minutes: { words: ["min", "mins", "m"], example: "[3 weeks 2 min|3w2m]" },
    seconds: { words: ["sec", "secs", "s"], example: "[3 weeks 2 sec|3w2s]" },
    milliseconds: { words: ["ms", "msec", "msecs"], example: "[3 weeks 2 ms|3w2ms]" },
    microseconds: { words: ["μs", "us", "usec"], example: "[3 weeks 2 μs|3w2us]" },
    nanoseconds: { words: ["ns", "nsec"], example: "[3 weeks 2 ns|3w2ns]" },
  },
  likeM: [
    { words: ["м"], example: "[1ч 30м|1h30m]", tag: "ru" },
    { words: ["μ"], example: "[1ώ 30μ|1h30m]", tag: "el" },
  ],
  joiners: { words: ["&"], example: "Es dauert [1 h & 20 min|1h20m].", tag: "de" },
  toOrUnit: [
    { words: ["à"], example: "Bake [10 à 15 min|10m-15m]." },
    { words: ["ή", "أو", "से"], example: "[10 ή 15 min|10m-15m]" },
  ],
  fillers: { words: ["+"], example: "Simmer [40+ min|40m]." },
  labels: { words: ["#", "№"], example: "#3 - [10 min|10m]" },
  measures: {
    words: ["cl", "g", "kg", "mg", "l", "ml", "cm", "°", "º", "˚", "℃", "℉", "%"],
    example: "Rest [1 h|1h] 20 cl",
  },
  // The last is Cyrillic.
  times: { words: ["x", "×", "х"], example: "Hold 3x[30 sec|30s]." },
  // The last is the long vowel that Japanese is often typed with.
  dashes: { words: ["~", "‒", "—", "―", "∼", "〜", "ー"], example: "[10~15 min|10m-15m]" },
  markup: { words: ["*", "_", "&nbsp;"], example: "[1 h*30 min|1h30m]" },
} satisfies LanguageRecord;
