import type { LanguageRecord } from "../reading/record.js";

export default {
  endings: { words: ["ah", "ma", "mi", "oma", "o", "e", "i", "ih"], example: "Obrnite po [10 minutah|10m]." },
  halves: { words: ["in pol"], example: "Pecite [2 uri in pol|2h30m]." },
  to: { words: ["do", "ali"], example: "Pecite [10 do 15 minut|10m-15m]." },
  from: { words: ["od"], example: "Pecite [od 10 do 15 minut|10m-15m]." },
  between: { words: ["med"], example: "Pecite [med 10 in 15 minutami|10m-15m]." },
} satisfies LanguageRecord;
