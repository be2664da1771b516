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
  hoursTellTime: "Otvorené od 9 do 17 hodín.",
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
  idioms: {
    wholeNumbers: {
      1: ["jednu", "jednej", "jedného", "jednou"],
      2: ["dvoch", "dvoma", "dvoj"],
      3: ["troch", "troma", "troj"],
      4: ["štyroch"],
      5: ["piatich"],
      6: ["šiestich"],
      7: ["siedmich"],
      8: ["ôsmich"],
      9: ["deviatich"],
      10: ["desiatich"],
      12: ["dvanástich"],
      15: ["pätnástich"],
      20: ["dvadsiatich"],
      30: ["tridsiatich"],
      40: ["štyridsiatich"],
    },
    fractions: [
      { value: 0.5, words: ["pol"], example: "Nechajte [pol hodiny|30m] kysnúť." },
      { value: 0.25, words: ["štvrť"], example: "Pečte [štvrť hodiny|15m]." },
    ],
    fixed: [
      { value: 1.5, words: ["poldruha"], example: "Pečte [poldruha hodiny|1h30m]." },
      { value: 0.75, words: ["trištvrte"], example: "Pečte [trištvrte hodiny|45m]." },
    ],
    plus: [{ value: 0.25, words: ["a štvrť"], example: "Pečte [hodinu a štvrť|1h15m]." }],
    singulars: {
      hours: { words: ["hodinu", "hodina", "hodinku"], example: "Pečte asi [hodinu|1h]." },
      minutes: { words: ["minútu", "minúta", "minútku"], example: "Miešajte asi [minútu|1m]." },
    },
    cues: { words: ["asi", "približne", "ešte", "aspoň", "o"], example: "Pečte asi [hodinu|1h]." },
    vague: { words: ["niekoľko", "pár"], example: "Trvalo to niekoľko sto rokov." },
    homographs: {
      words: ["polroku", "polrok", "štvrťroku", "štvrťrok"],
      example: "V prvom polroku tržby rástli.",
    },
  },
} satisfies LanguageRecord;
