import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["horetes", "horeta"], example: "Deixeu-ho reposar [2 horetes|2h]." },
    minutes: { words: ["minutets", "minutet"], example: "Remeneu-ho [5 minutets|5m]." },
  },
  halves: { words: ["i mitja", "i mig"], example: "Cou-ho [1 hora i mitja|1h30m]." },
  to: { words: ["a", "o", "fins a"], example: "Coeu-ho [10 a 15 minuts|10m-15m]." },
  hoursTellTime: "Obert de 9 a 14 h.",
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
  idioms: {
    wholeNumbers: { 8: ["huit"] },
    points: { words: ["punt"], example: "Dura [dues punt cinc hores|2h30m]." },
    // Without its preposition, a quarter is an ordinal: `el quart dia`.
    fractions: [
      { value: 0.5, words: ["mitja", "mig"], example: "Deixeu-ho reposar [mitja hora|30m]." },
      { value: 0.25, words: ["quart d'", "quart de"], example: "Coeu-ho [un quart d'hora|15m]." },
    ],
    fixed: [
      {
        value: 0.75,
        words: ["tres quarts d'", "tres quarts de"],
        example: "Coeu-ho [tres quarts d'hora|45m].",
      },
    ],
    plus: [
      { value: 0.25, words: ["i quart", "i un quart"], example: "Coeu-ho [una hora i quart|1h15m]." },
      { value: 0.75, words: ["i tres quarts"], example: "Coeu-ho [una hora i tres quarts|1h45m]." },
    ],
    singulars: {
      years: { words: ["any"], example: "Va durar [any i mig|1.5y]." },
      months: { words: ["mes"], example: "Va durar [mes i mig|1.5mo]." },
      hours: { words: ["hora"], example: "Coeu-ho [hora i mitja|1h30m]." },
      minutes: { words: ["minut"], example: "Bateu-ho [minut i mig|1m30s]." },
    },
    rates: { words: ["cada"], example: "Remeneu-ho cada una hora." },
    doubtfulUnits: { words: ["segon"], example: "Ha quedat dos cops primer i tres segon." },
    homographs: { words: ["migdia", "migdies", "mitja setmana"], example: "Dinem al migdia." },
    beforeTimeOfDay: { words: ["són les", "eren les", "a la"], example: "Ja són les nou hores." },
  },
} satisfies LanguageRecord;
