import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    months: { words: ["wulan"], example: "Entenana [2 wulan|2mo]." },
    weeks: { words: ["pekan"], example: "Entenana [2 pekan|2w]." },
    days: { words: ["dinten", "dino"], example: "Dipuntengga [3 dinten|3d]." },
  },
  to: { words: ["nganti", "utawa"], example: "Godhog [10 nganti 15 menit|10m-15m]." },
} satisfies LanguageRecord;
