import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    weeks: { words: ["недели", "недела"], example: "Трае [2 недели|2w]." },
  },
  to: { words: ["до", "или"], example: "Печете [10 до 15 минути|10m-15m]." },
  from: { words: ["од"], example: "Печете [од 10 до 15 минути|10m-15m]." },
  between: { words: ["меѓу"], example: "Печете [меѓу 10 и 15 минути|10m-15m]." },
  beforeTimeOfDay: { words: ["во"], example: "Доаѓам во 9 часа." },
} satisfies LanguageRecord;
