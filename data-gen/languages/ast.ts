import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["a"], example: "Tien [2a 3 meses|2y3mo]." },
    weeks: { words: ["se"], example: "Dura [2 se|2w]." },
  },
  toOrUnit: { words: ["a", "o"], example: "Cocer [10 a 15 minutos|10m-15m]." },
} satisfies LanguageRecord;
