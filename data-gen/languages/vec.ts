import type { LanguageRecord } from "../reading/record.js";

export default {
  toOrUnit: { words: ["a", "o"], example: "Cuzinar [10 a 15 menuti|10m-15m]." },
} satisfies LanguageRecord;
