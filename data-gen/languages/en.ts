import type { LanguageRecord } from "../reading/record.js";

export default {
  halves: { words: ["and a half"], example: "Bake [2 and a half hours|2h30m]." },
  to: { words: ["to", "or"], example: "Bake [10 to 15 minutes|10m-15m]." },
  from: { words: ["from"], example: "It takes [from 2 to 3 hours|2h-3h]." },
  between: { words: ["between"], example: "Wait [between 1 and 2 hours|1h-2h]." },
  fillers: {
    words: ["more", "additional", "extra", "full", "consecutive", "business", "working"],
    example: "Simmer [5 more minutes|5m].",
  },
  labels: {
    words: ["step", "serves", "makes", "mark", "gas", "level", "speed", "round", "set", "part", "no"],
    example: "See step 2 – [10 minutes|10m].",
  },
  afterTimeOfDay: { words: ["GMT", "UTC"], example: "We leave at 18h GMT." },
  homographs: {
    words: [
      "every day",
      "each day",
      "per day",
      "next day",
      "same day",
      "every hour",
      "each hour",
      "per hour",
    ],
    example: "Stretch every day, [2 hours|2h] after lunch, and every day [10 minutes|10m] before bed.",
  },
  parts: {
    words: ["a quarter", "one quarter", "three quarters", "three-quarters", "a third", "one half"],
    example: "Bake 1 hour and a quarter.",
  },
} satisfies LanguageRecord;
