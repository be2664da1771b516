import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["dní"], example: "Nechte uležet [5 dní|5d]." },
    seconds: { words: ["vteřin", "vteřina"], example: "Počkejte [20 vteřin|20s]." },
  },
  endings: [
    {
      words: ["ch", "m", "mi", "ou", "u", "ě", "i", "y", "em", "ech", "ích"],
      example: "Po [45 minutách|45m] otočte.",
    },
    { words: ["ky", "ka", "ku", "ek"], example: "Míchejte ještě [3 minutky|3m]." },
    {
      words: ["ový", "ová", "ové", "ovou", "ového", "ovém", "ovým", "ových", "ní", "ního", "ním"],
      example: "Dejte si [10minutový|10m] odpočinek.",
    },
  ],
  halves: { words: ["a půl"], example: "Pečte [2 a půl hodiny|2h30m]." },
  to: { words: ["až", "do", "nebo", "či"], example: "Pečte [10 až 15 minut|10m-15m]." },
  from: { words: ["od"], example: "Pečte [od 10 do 15 minut|10m-15m]." },
  between: { words: ["mezi"], example: "Pečte [mezi 10 a 15 minutami|10m-15m]." },
  abbreviations: {
    hours: { words: ["hod"], example: "Pečeme [2 hod|2h]." },
    seconds: { words: ["sek"], example: "Mixujte [30 sek|30s]." },
  },
  labels: { words: ["Krok", "stupeň"], example: "Krok 2 – [10 minut|10m]." },
  beforeTimeOfDay: { words: ["ve", "v"], example: "Přijdu ve 12 hodin." },
  afterTimeOfDay: {
    words: ["ráno", "dopoledne", "odpoledne", "večer"],
    example: "Otevřeno do 9 hodin ráno.",
  },
  homographs: [
    { words: ["denní dávky", "denní dávka", "denní dávku"], example: "Užijte 2 denní dávky." },
    { words: ["každý den", "za den", "druhý den"], example: "Cvičte každý den [10 minut|10m]." },
  ],
  parts: { words: ["čtvrt", "tři čtvrtě", "půl hodiny", "půlhodiny"], example: "Pečte 1 hodinu a čtvrt." },
} satisfies LanguageRecord;
