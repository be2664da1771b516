import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["dnevni", "dnevna"], example: "Ovo je [7-dnevni|7d] plan." },
  },
  endings: [
    { words: ["u", "ama", "ima", "ice", "icu"], example: "Kuhajte [1 minutu|1m]." },
    {
      words: ["ni", "na", "no", "nu", "ne", "nog", "noj", "nom", "nih"],
      example: "Slijedi [10-minutni|10m] odmor.",
    },
  ],
  joiners: { words: ["te"], example: "Traje [1 sat te 20 minuta|1h20m]." },
  halves: { words: ["i pol"], example: "Pecite [2 i pol sata|2h30m]." },
  to: { words: ["do", "ili"], example: "Pecite [10 do 15 minuta|10m-15m]." },
  hoursTellTime: "Otvoreno od 9 do 17 sati.",
  from: { words: ["od"], example: "Pecite [od 10 do 15 minuta|10m-15m]." },
  between: { words: ["između"], example: "Pecite [između 10 i 15 minuta|10m-15m]." },
  abbreviations: {
    seconds: { words: ["sek"], example: "Miksajte [30 sek|30s]." },
  },
  labels: { words: ["Korak", "razina"], example: "Korak 2 – [10 minuta|10m]." },
  beforeTimeOfDay: { words: ["u"], example: "Dolazim u 9 sati." },
  afterTimeOfDay: { words: ["ujutro", "navečer", "popodne"], example: "Radimo do 9 sati ujutro." },
  homographs: [
    { words: ["mjesečno", "dnevna obroka"], example: "Uzmite 2 mjesečno." },
    { words: ["svaki dan", "na dan"], example: "Hodajte svaki dan [30 minuta|30m]." },
  ],
  parts: [
    { words: ["četvrt", "tri četvrt", "pola sata"], example: "Pecite 1 sat i četvrt." },
    // It is no half, since it also starts "and as needed".
    { words: ["i po"], example: "Pecite 2 sata i po." },
  ],
  idioms: {
    wholeNumbers: { 1: ["jednu", "jedne", "jednog"], 200: ["dvjesta"], 300: ["trista"] },
    fractions: [
      { value: 0.5, words: ["pola", "pol"], example: "Pecite [pola sata|30m]." },
      { value: 0.25, words: ["četvrt"], example: "Pecite [četvrt sata|15m]." },
    ],
    fixed: [
      { value: 0.75, words: ["tri četvrt", "tri četvrtine"], example: "Pecite [tri četvrt sata|45m]." },
    ],
    plus: [{ value: 0.25, words: ["i četvrt"], example: "Pecite [sat i četvrt|1h15m]." }],
    phrases: [{ value: 1, unit: "hours", words: ["sat vremena"], example: "Pecite [sat vremena|1h]." }],
    singulars: {
      hours: { words: ["sat"], example: "Pecite [sat i pol|1h30m]." },
      minutes: { words: ["minutu", "minuta"], example: "Miješajte [minutu i pol|1m30s]." },
    },
    beforeTimeOfDay: { words: ["od"], example: "Radimo od devet sati." },
  },
} satisfies LanguageRecord;
