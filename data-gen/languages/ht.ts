import type { LanguageRecord } from "../reading/record.js";

export default {
  toOrUnit: { words: ["a", "o"], example: "Kwit [10 a 15 minutes|10m-15m]." },
} satisfies LanguageRecord;
