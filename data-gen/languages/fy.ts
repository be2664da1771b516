import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["jierren"], example: "It duorret [2 jierren|2y]." },
    days: { words: ["dagen"], example: "It duorret [3 dagen|3d]." },
  },
  endings: { words: ["en"], example: "Wachtsje [3 oeren|3h]." },
  to: { words: ["oant", "of"], example: "Bak [10 oant 15 minuten|10m-15m]." },
  from: { words: ["fan"], example: "Bak [fan 10 oant 15 minuten|10m-15m]." },
  between: { words: ["tusken"], example: "Bak [tusken 10 en 15 minuten|10m-15m]." },
} satisfies LanguageRecord;
