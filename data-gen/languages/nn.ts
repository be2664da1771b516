import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    months: { words: ["månader"], example: "Det varer i [2 månader|2mo]." },
    days: { words: ["dagar", "dag"], example: "La det stå i [3 dagar|3d]." },
  },
  endings: { words: ["s", "ar"], example: "Ta [10 minutts|10m] kvile." },
  halves: { words: ["og ein halv"], example: "Steik i [2 og ein halv time|2h30m]." },
  toOrUnit: { words: ["a", "o"], example: "Steik [10 a 15 minutt|10m-15m]." },
  to: { words: ["til", "eller"], example: "Steik [10 til 15 minutt|10m-15m]." },
  from: { words: ["frå"], example: "Steik [frå 10 til 15 minutt|10m-15m]." },
  between: { words: ["mellom"], example: "Steik [mellom 10 og 15 minutt|10m-15m]." },
} satisfies LanguageRecord;
