import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["années", "année"], example: "Il se garde [2 années|2y]." },
    hours: { words: ["hr", "hrs"], example: "Laisser reposer [2 hr|2h]." },
    minutes: { words: ["mn", "mns", "mins"], example: "Cuire [10 mn|10m]." },
  },
  halves: { words: ["et demie", "et demi"], example: "Cuire [1 heure et demie|1h30m]." },
  toOrUnit: { words: ["a", "o"], example: "Cuire [10 a 15 minutes|10m-15m]." },
  to: { words: ["ou", "voire", "jusqu'à"], example: "Cuire [10 ou 15 minutes|10m-15m]." },
  hoursTellTime: "Ouvert de 9h à 12h et de 14h à 18h30.",
  smallNumbers: {
    words: ["deux", "trois", "quatre", "cinq", "six", "sept", "huit", "neuf", "dix", "un", "une"],
    example: "Cuire deux à 15 minutes.",
  },
  from: { words: ["de"], example: "Cuire [de 10 à 15 minutes|10m-15m]." },
  between: { words: ["entre"], example: "Cuire [entre 10 et 15 minutes|10m-15m]." },
  fillers: [
    {
      words: [
        "bonnes",
        "bonne",
        "petites",
        "petite",
        "autres",
        "longues",
        "premières",
        "dernières",
        "derniers",
        "prochains",
        "prochaines",
      ],
      example: "Cuire [5 bonnes minutes|5m].",
    },
    { words: ["d'"], example: "Cuire [3/4 d'heure|45m]." },
  ],
  abbreviations: {
    seconds: { words: ["sec"], example: "Mixer [30 sec|30s]." },
  },
  labels: { words: ["th.", "thermostat", "étape", "niveau"], example: "Enfourner th. 6 - [30 min|30m]." },
  beforeTimeOfDay: { words: ["à", "vers", "dès"], example: "Rendez-vous à 18h30." },
  afterTimeOfDay: { words: ["du matin", "du soir", "de l'après-midi"], example: "Il est 5 heures du matin." },
  homographs: [
    {
      words: [
        "jusqu'à",
        "il y a",
        "on a",
        "supérieure à",
        "supérieur à",
        "inférieure à",
        "inférieur à",
        "limitée à",
        "limité à",
      ],
      example: "Laisser lever jusqu'à [2 heures|2h].",
    },
    {
      words: ["chaque jour", "par jour", "les jours", "par semaine", "par heure"],
      example: "Marchez chaque jour [30 minutes|30m].",
    },
    { words: ["cocotte-minute", "cocotte minute"], example: "Cuire en cocotte-minute [20 minutes|20m]." },
    { words: ["la seconde"], example: "Cuire [3 minutes|3m] sur la seconde face." },
  ],
  parts: {
    words: ["quart", "un quart", "trois quarts", "trois-quarts", "une demi-heure", "moins le quart"],
    example: "Compter 2 heures et quart.",
  },
  fractionAfterHours: "Cuire [1 heure 1/2|1h30m] au four.",
  idioms: {
    wholeNumbers: { 70: ["septante"], 80: ["huitante"], 90: ["nonante"] },
    points: { words: ["point"], example: "Comptez [deux point cinq heures|2h30m]." },
    fractions: [
      { value: 0.5, words: ["demi", "demie"], example: "Laissez reposer [une demi-heure|30m]." },
      { value: 0.25, words: ["quart d'", "quart de"], example: "Laissez reposer [un quart d'heure|15m]." },
    ],
    fixed: [
      {
        value: 0.75,
        words: ["trois quarts d'", "trois quarts de"],
        example: "Laissez cuire [trois quarts d'heure|45m].",
      },
    ],
    plus: [
      {
        value: 0.25,
        words: ["et quart", "et un quart", "un quart"],
        example: "Comptez [une heure et quart|1h15m].",
      },
      {
        value: 0.75,
        words: ["trois quarts", "et trois quarts"],
        example: "Comptez [une heure trois quarts|1h45m].",
      },
    ],
    rates: {
      words: ["fraction d'", "tiers d'", "moitié d'"],
      example: "Cela prend une fraction d'une minute.",
    },
    doubtfulUnits: { words: ["seconde"], example: "Elle a fini deux fois première et trois seconde." },
    homographs: { words: ["demi-jour"], example: "Il lit dans le demi-jour." },
    beforeTimeOfDay: { words: ["il est", "il était"], example: "Debout, il est sept heures." },
    afterTimeOfDay: {
      words: ["moins", "pile", "précises"],
      example: "Le train de huit heures moins dix est parti.",
    },
  },
} satisfies LanguageRecord;
