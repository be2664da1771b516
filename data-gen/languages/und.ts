import type { LanguageRecord } from "../reading/record.js";

export default {
  toOrUnit: [
    { words: ["à"], example: "Bake [10 à 15 min|10m-15m]." },
    { words: ["ή", "أو", "से"], example: "[10 ή 15 min|10m-15m]" },
  ],
  fillers: { words: ["+"], example: "Simmer [40+ min|40m]." },
  measures: { words: ["cl", "g", "kg", "mg", "l", "ml", "cm", "°", "%"], example: "Rest [1 h|1h] 20 cl" },
  // The last is the long vowel that Japanese is often typed with.
  dashes: { words: ["~", "‒", "—", "―", "∼", "〜", "ー"], example: "[10~15 min|10m-15m]" },
  markup: { words: ["*", "_", "&nbsp;"], example: "[1 h*30 min|1h30m]" },
} satisfies LanguageRecord;
