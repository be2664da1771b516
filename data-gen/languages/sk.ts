import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: [
      { words: ["dňoch", "dňom"], example: "Po [3 dňoch|3d] preceďte." },
      { words: ["dňový", "dňová"], example: "Je to [7-dňový|7d] plán." },
    ],
  },
  endings: [
    { words: ["ch", "m", "mi", "ou", "u", "e", "i"], example: "Po [45 minútach|45m] otočte." },
    { words: ["ky", "ka", "ku", "ok"], example: "Miešajte ešte [3 minútky|3m]." },
    {
      words: ["ový", "ová", "ové", "ovú", "ovej", "ového", "ovom", "ovým", "ových"],
      example: "Dajte si [10-minútový|10m] oddych.",
    },
  ],
  halves: { words: ["a pol"], example: "Pečte [2 a pol hodiny|2h30m]." },
  to: { words: ["až", "do", "alebo", "či"], example: "Pečte [10 až 15 minút|10m-15m]." },
  from: { words: ["od"], example: "Pečte [od 10 do 15 minút|10m-15m]." },
  between: { words: ["medzi"], example: "Pečte [medzi 10 a 15 minútami|10m-15m]." },
  abbreviations: {
    hours: { words: ["hod"], example: "Pečieme [2 hod|2h]." },
    seconds: { words: ["sek"], example: "Mixujte [30 sek|30s]." },
  },
  labels: { words: ["Krok", "stupeň"], example: "Krok 2 – [10 minút|10m]." },
  afterTimeOfDay: { words: ["ráno", "doobeda", "poobede", "večer"], example: "Otvorené do 9 hodín ráno." },
  homographs: { words: ["každý deň", "za deň", "druhý deň"], example: "Cvičte každý deň [10 minút|10m]." },
  parts: { words: ["štvrť", "trištvrte", "pol hodiny", "polhodinu"], example: "Pečte 1 hodinu a štvrť." },
} satisfies LanguageRecord;
