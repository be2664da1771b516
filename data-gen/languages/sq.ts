import type { LanguageRecord } from "../reading/record.js";

export default {
  endings: { words: ["sh", "ësh", "e", "i"], example: "Kthejeni pas [10 minutash|10m]." },
  to: { words: ["deri", "deri në", "ose"], example: "Piqni [10 deri 15 minuta|10m-15m]." },
  from: { words: ["nga"], example: "Piqni [nga 10 deri 15 minuta|10m-15m]." },
  between: { words: ["midis"], example: "Piqni [midis 10 dhe 15 minuta|10m-15m]." },
} satisfies LanguageRecord;
