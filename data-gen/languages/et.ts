import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["tunni"], example: "Tule [2 tunni|2h] pärast." },
  },
  endings: { words: ["i"], example: "Tule [10 minuti|10m] pärast." },
  to: { words: ["kuni", "või"], example: "Küpseta [10 kuni 15 minutit|10m-15m]." },
} satisfies LanguageRecord;
