import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["horetes", "horeta"], example: "Deixeu-ho reposar [2 horetes|2h]." },
    minutes: { words: ["minutets", "minutet"], example: "Remeneu-ho [5 minutets|5m]." },
  },
  halves: { words: ["i mitja", "i mig"], example: "Cou-ho [1 hora i mitja|1h30m]." },
  to: { words: ["a", "o", "fins a"], example: "Coeu-ho [10 a 15 minuts|10m-15m]." },
  from: { words: ["de"], example: "Coeu-ho [de 10 a 15 minuts|10m-15m]." },
  between: { words: ["entre"], example: "Coeu-ho [entre 10 i 15 minuts|10m-15m]." },
  fillers: { words: ["d'"], example: "Coeu-ho [3/4 d'hora|45m]." },
  abbreviations: {
    seconds: { words: ["seg"], example: "Bateu-ho [30 seg|30s]." },
  },
  labels: { words: ["Pas", "nivell"], example: "Pas 2 – [10 minuts|10m]." },
  beforeTimeOfDay: { words: ["a les", "fins a les", "des de les"], example: "Obrim a les 9 h." },
  afterTimeOfDay: {
    words: ["del matí", "de la tarda", "del vespre", "de la nit"],
    example: "Són les 9 h del matí.",
  },
  homographs: { words: ["cada dia", "al dia", "per dia"], example: "Camineu cada dia [30 minuts|30m]." },
  parts: { words: ["quart", "un quart", "tres quarts", "mitja hora"], example: "Coeu-ho 1 hora i quart." },
} satisfies LanguageRecord;
