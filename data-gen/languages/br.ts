import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["devezh", "zevezh"], example: "Gortoz [5 devezh|5d]." },
    hours: { words: ["e"], example: "Gortoz [2 e 30 min|2h30m]." },
    minutes: { words: ["munutenn", "vunutenn"], example: "Gortoz [5 munutenn|5m]." },
  },
  to: { words: ["da", "pe"], example: "Poazhañ [10 da 15 munut|10m-15m]." },
  between: { words: ["etre"], example: "Poazhañ [etre 10 ha 15 munut|10m-15m]." },
} satisfies LanguageRecord;
