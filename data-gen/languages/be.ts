import type { LanguageRecord } from "../reading/record.js";

export default {
  joiners: { words: ["ды"], example: "Варыце [2 гадзіны ды 20 хвілін|2h20m]." },
  to: { words: ["да", "або", "ці"], example: "Варыце [10 да 15 хвілін|10m-15m]." },
  from: { words: ["ад"], example: "Варыце [ад 10 да 15 хвілін|10m-15m]." },
  beforeTimeOfDay: { words: ["у", "ў"], example: "Прыйду у 9 гадзін." },
  afterTimeOfDay: { words: ["раніцы", "вечара", "ночы"], example: "Адчынена да 9 гадзін раніцы." },
} satisfies LanguageRecord;
