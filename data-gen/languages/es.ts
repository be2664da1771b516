import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["horitas", "horita", "hs", "hr", "hrs"], example: "Deja reposar [2 horitas|2h]." },
    minutes: { words: ["minutitos", "minutito", "mins"], example: "Cocina [5 minutitos|5m]." },
    seconds: { words: ["segunditos", "segs"], example: "Bate [10 segunditos|10s]." },
  },
  halves: { words: ["y media", "y medio"], example: "Hornea [1 hora y media|1h30m]." },
  toOrUnit: { words: ["a", "o", "ó"], example: "Hornear [10 a 15 minutos|10m-15m]." },
  to: { words: ["hasta", "u"], example: "Hornear [10 hasta 15 minutos|10m-15m]." },
  hoursTellTime: "Abierto de 9 a 14 horas.",
  smallNumbers: {
    words: ["dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez", "uno", "una"],
    example: "Hornear de dos a 15 minutos.",
  },
  from: { words: ["de", "desde"], example: "Hornear [de 10 a 15 minutos|10m-15m]." },
  between: { words: ["entre"], example: "Hornear [entre 10 y 15 minutos|10m-15m]." },
  fillers: { words: ["de"], example: "Hornea [3/4 de hora|45m]." },
  abbreviations: {
    seconds: { words: ["seg"], example: "Bate [30 seg|30s]." },
  },
  labels: { words: ["Paso", "nivel", "posición"], example: "Paso 2 – [10 minutos|10m]." },
  beforeTimeOfDay: {
    words: ["a las", "hasta las", "desde las", "sobre las"],
    example: "Abrimos a las 9 horas.",
  },
  afterTimeOfDay: {
    words: ["de la mañana", "de la tarde", "de la noche", "de la madrugada"],
    example: "Son las 9 horas de la mañana.",
  },
  homographs: [
    { words: ["de día", "segundos platos"], example: "Hay 2 de día." },
    {
      words: ["cada día", "al día", "por día", "los días", "cada hora", "por semana", "la semana"],
      example: "Camina cada día [30 minutos|30m].",
    },
    { words: ["el segundo", "del segundo"], example: "Dora [3 minutos|3m] por el segundo lado." },
    { words: ["un día para otro"], example: "Deja [8 horas|8h] o de un día para otro." },
  ],
  parts: {
    words: ["tres cuartos", "cuarto", "un cuarto", "media hora"],
    example: "Hornea 2 horas y tres cuartos.",
  },
  fractionAfterHours: "Hornea [1 hora 1/2|1h30m] sin tapar.",
  idioms: {
    // Without its preposition, a quarter is an ordinal: `el cuarto día`.
    fractions: [
      { value: 0.5, words: ["media", "medio"], example: "Deja reposar [media hora|30m]." },
      { value: 0.25, words: ["cuarto de", "cuartito de"], example: "Deja reposar [un cuarto de hora|15m]." },
    ],
    fixed: [{ value: 0.75, words: ["tres cuartos de"], example: "Hornea [tres cuartos de hora|45m]." }],
    plus: [
      { value: 0.25, words: ["y cuarto", "y un cuarto"], example: "Hornea [una hora y cuarto|1h15m]." },
      { value: 0.75, words: ["y tres cuartos"], example: "Hornea [una hora y tres cuartos|1h45m]." },
    ],
    singulars: {
      years: { words: ["año"], example: "Duró [año y medio|1.5y]." },
      months: { words: ["mes"], example: "Duró [mes y medio|1.5mo]." },
      weeks: { words: ["semana"], example: "Duró [semana y media|1.5w]." },
      days: { words: ["día"], example: "Duró [día y medio|1.5d]." },
      hours: { words: ["hora"], example: "Hornea [hora y cuarto|1h15m]." },
      minutes: { words: ["minuto"], example: "Bate [minuto y medio|1m30s]." },
    },
    rates: { words: ["cada", "fracción de", "tercio de"], example: "Remueve cada una hora." },
    doubtfulUnits: { words: ["segundo"], example: "Quedó dos veces primero y tres segundo." },
    homographs: {
      words: ["mediodía", "mediodías", "a medio día", "media semana"],
      example: "Comemos a mediodía.",
    },
    beforeTimeOfDay: { words: ["son las", "eran las", "a la"], example: "Ya son las nueve horas." },
    afterTimeOfDay: {
      words: ["en punto", "menos cuarto"],
      example: "Sale el tren de las nueve horas en punto.",
    },
    pastOrTo: { words: ["para las", "para la"], example: "Faltan diez minutos para las ocho." },
  },
} satisfies LanguageRecord;
