import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["jaren", "jarig", "jarige"], example: "Het duurt [2 jaren|2y]." },
    days: [
      { words: ["dgn"], example: "Bewaar het [3 dgn|3d]." },
      { words: ["daagse"], example: "Volg een [7-daagse|7d] kuur." },
    ],
    hours: [
      { words: ["uren"], example: "Laat het deeg [3 uren|3h] rusten." },
      { words: ["urige"], example: "Het is een [8-urige|8h] werkdag." },
    ],
  },
  endings: { words: ["jes", "je", "tjes", "tje", "s", "se"], example: "Roer nog [5 minuutjes|5m]." },
  joiners: { words: ["en de"], example: "Bak [tussen de 10 en de 15 minuten|10m-15m]." },
  halves: { words: ["en een half", "en een halve"], example: "Bak [2 en een half uur|2h30m]." },
  to: { words: ["tot", "a", "of", "t/m", "tot wel"], example: "Bak [10 tot 15 minuten|10m-15m]." },
  hoursTellTime: "Open van 9 tot 17 uur.",
  smallNumbers: {
    words: ["twee", "drie", "vier", "vijf", "zes", "zeven", "acht", "negen", "tien", "twaalf"],
    example: "Bak twee tot 15 minuten.",
  },
  from: { words: ["van"], example: "Bak [van 10 tot 15 minuten|10m-15m]." },
  between: { words: ["tussen", "tussen de"], example: "Bak [tussen 10 en 15 minuten|10m-15m]." },
  fillers: { words: ["extra", "volle"], example: "Bak [5 extra minuten|5m]." },
  labels: { words: ["Stap", "stand", "ovenstand", "niveau"], example: "Stap 2 – [10 minuten|10m]." },
  beforeTimeOfDay: { words: ["om", "vanaf", "omstreeks"], example: "We eten om 9 uur." },
  afterTimeOfDay: {
    words: ["'s ochtends", "'s morgens", "'s middags", "'s avonds", "'s nachts"],
    example: "Open tot 9 uur 's ochtends.",
  },
  homographs: [
    {
      words: ["elke dag", "iedere dag", "per dag", "volgende dag", "per week", "elk uur", "per uur"],
      example: "Wandel elke dag [30 minuten|30m].",
    },
    {
      words: ["lage stand", "laagste stand", "hoge stand", "hoogste stand", "middelhoge stand"],
      example: "Mix op de lage stand [2-3 minuten|2m-3m].",
    },
  ],
  parts: {
    words: [
      "een kwartier",
      "kwartier",
      "drie kwartier",
      "een kwartiertje",
      "een half uur",
      "een halfuur",
      "anderhalf",
    ],
    example: "Wacht 1 uur en een kwartier.",
  },
  idioms: {
    articles: { words: ["'n"], example: "Wacht ['n uur|1h]." },
    points: { words: ["punt"], example: "Het duurt [twee punt vijf uur|2h30m]." },
    fractions: [
      { value: 0.5, words: ["half", "halve"], example: "Wacht [een half uur|30m]." },
      { value: 0.25, words: ["kwart"], example: "Wacht [driekwart uur|45m]." },
    ],
    fixed: [{ value: 1.5, words: ["anderhalf", "anderhalve"], example: "Stoof het [anderhalf uur|1h30m]." }],
    plus: [{ value: 0.5, words: ["ënhalf", "ënhalve"], example: "Stoof het [tweeënhalf uur|2h30m]." }],
    quarterHours: {
      words: ["kwartier", "kwartiertje", "kwartieren"],
      example: "Bak het [drie kwartier|45m].",
    },
    singulars: {
      hours: { words: ["uur", "uurtje"], example: "Wacht een klein [uur|1h]." },
    },
    cues: { words: ["klein", "dik", "goed"], example: "Wacht een klein [uur|1h]." },
    vague: { words: ["paar", "enkele"], example: "Het duurde een paar honderd uur." },
    homographs: {
      words: ["een uur of", "een uurtje of", "een minuut of", "een minuutje of"],
      example: "Wacht een uur of twee.",
    },
    beforeTimeOfDay: {
      words: ["rond", "tegen", "tot", "sinds", "het is", "is het"],
      example: "We eten rond zes uur.",
    },
    afterTimeOfDay: {
      words: ["vanavond", "vanmiddag", "vanochtend", "vannacht"],
      example: "Bel me na zes uur vanavond.",
    },
    pastOrTo: { words: ["over", "voor"], example: "Hij kwam tien minuten over acht." },
    notNumbers: { words: ["kwartier"], example: "Ze vielen in het Engelse kwartier." },
  },
} satisfies LanguageRecord;
