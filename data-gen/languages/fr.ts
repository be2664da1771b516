import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["années", "année"], example: "Il se garde [2 années|2y]." },
    hours: { words: ["hr", "hrs"], example: "Laisser reposer [2 hr|2h]." },
    minutes: { words: ["mn", "mns", "mins"], example: "Cuire [10 mn|10m]." },
  },
  halves: { words: ["et demie", "et demi"], example: "Cuire [1 heure et demie|1h30m]." },
  toOrUnit: { words: ["a", "o"], example: "Cuire [10 a 15 minutes|10m-15m]." },
  to: { words: ["ou", "voire"], example: "Cuire [10 ou 15 minutes|10m-15m]." },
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
  beforeTimeOfDay: { words: ["à", "vers"], example: "Rendez-vous à 18h30." },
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
  ],
  parts: {
    words: ["quart", "un quart", "trois quarts", "trois-quarts", "une demi-heure", "moins le quart"],
    example: "Compter 2 heures et quart.",
  },
  fractionAfterHours: "Cuire [1 heure 1/2|1h30m] au four.",
} satisfies LanguageRecord;
