import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    minutes: [
      { words: ["minut"], example: "[10 minut|10m] qaynating." },
      { words: ["минут"], example: "[10 минут|10m] қайнатинг.", tag: "uz-Cyrl" },
    ],
    seconds: [
      { words: ["sekund"], example: "[30 sekund|30s] kuting." },
      { words: ["секунд"], example: "[30 секунд|30s] кутинг.", tag: "uz-Cyrl" },
    ],
  },
  endings: [
    { words: ["dan", "da", "ga", "lik"], example: "[10 daqiqadan|10m] keyin oling." },
    { words: ["дан", "да", "га", "лик"], example: "[10 дақиқадан|10m] кейин олинг.", tag: "uz-Cyrl" },
  ],
  to: [
    { words: ["yoki"], example: "[10 yoki 15 daqiqa|10m-15m] qaynating." },
    { words: ["ёки"], example: "[10 ёки 15 дақиқа|10m-15m] қайнатинг.", tag: "uz-Cyrl" },
  ],
} satisfies LanguageRecord;
