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
  hoursTellTime: "Otevřeno od 9 do 17 hodin.",
  smallNumbers: {
    words: ["dva", "dvě", "tři", "čtyři", "pět", "šest", "sedm", "osm", "devět", "deset"],
    example: "Pečte dva až 15 minut.",
  },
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
  idioms: {
    wholeNumbers: {
      1: ["jednu", "jedné", "jednoho", "jednom", "jednou", "jedním"],
      2: ["dvou", "dvěma"],
      3: ["třech", "třemi"],
      4: ["čtyř", "čtyřech", "čtyřmi"],
      5: ["pěti"],
      6: ["šesti"],
      7: ["sedmi"],
      8: ["osmi"],
      9: ["devíti"],
      10: ["deseti"],
      11: ["jedenácti"],
      12: ["dvanácti"],
      13: ["třinácti"],
      14: ["čtrnácti"],
      15: ["patnácti"],
      16: ["šestnácti"],
      17: ["sedmnácti"],
      18: ["osmnácti"],
      19: ["devatenácti"],
      20: ["dvaceti"],
      21: ["jednadvacet"],
      30: ["třiceti"],
      40: ["čtyřiceti"],
      50: ["padesáti"],
      60: ["šedesáti"],
      70: ["sedmdesáti"],
      80: ["osmdesáti"],
      90: ["devadesáti"],
    },
    unitsBeforeTens: { words: ["a"], example: "Pečte [pětadvacet minut|25m]." },
    points: { words: ["celé", "celá", "celých"], example: "Trvá to [dvě celé pět hodiny|2h30m]." },
    fractions: [
      { value: 0.5, words: ["půl"], example: "Nechte [půl hodiny|30m] kynout." },
      { value: 0.25, words: ["čtvrt"], example: "Pečte [čtvrt hodiny|15m]." },
    ],
    fixed: [{ value: 0.75, words: ["tři čtvrtě"], example: "Pečte [tři čtvrtě hodiny|45m]." }],
    plus: [
      { value: 0.25, words: ["a čtvrt"], example: "Pečte [hodinu a čtvrt|1h15m]." },
      { value: 0.75, words: ["a tři čtvrtě"], example: "Pečte [hodinu a tři čtvrtě|1h45m]." },
    ],
    singulars: {
      years: { words: ["rok"], example: "Trvalo to [rok a půl|1.5y]." },
      months: { words: ["měsíc"], example: "Trvalo to [měsíc a půl|1.5mo]." },
      weeks: { words: ["týden"], example: "Trvalo to [týden a půl|1.5w]." },
      days: { words: ["den"], example: "Trvalo to [den a půl|1.5d]." },
      hours: { words: ["hodinu", "hodina", "hodinou", "hodinku"], example: "Pečte asi [hodinu|1h]." },
      minutes: { words: ["minutu", "minuta", "minutou", "minutku"], example: "Míchejte asi [minutu|1m]." },
    },
    // Not `za`, which also makes rates: `100 km za hodinu`.
    cues: {
      words: ["asi", "zhruba", "přibližně", "ještě", "alespoň", "přes", "před"],
      example: "Pečte asi [hodinu|1h].",
    },
    homographs: {
      words: ["století", "desetiletí", "čtvrtletí", "čtvrtletní"],
      example: "Začalo nové století.",
    },
    beforeTimeOfDay: { words: ["kolem", "od"], example: "Přijdu kolem devíti hodin." },
  },
} satisfies LanguageRecord;
