import type { LanguageRecord } from "../reading/record.js";

export default {
  toOrUnit: { words: ["a", "o"], example: "Còghere [10 a 15 minutos|10m-15m]." },
} satisfies LanguageRecord;
