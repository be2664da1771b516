import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["horinhas", "horinha", "hs", "hr", "hrs"], example: "Deixe descansar [2 horinhas|2h]." },
    minutes: { words: ["minutinhos", "minutinho", "mins"], example: "Mexa por [5 minutinhos|5m]." },
    seconds: { words: ["segundinhos", "segs"], example: "Bata por [10 segundinhos|10s]." },
  },
  halves: { words: ["e meia", "e meio"], example: "Asse por [1 hora e meia|1h30m]." },
  to: { words: ["a", "ou", "até"], example: "Asse [10 a 15 minutos|10m-15m]." },
  hoursTellTime: "Funciona de 8h a 17h.",
  smallNumbers: {
    words: ["dois", "duas", "três", "quatro", "cinco", "seis", "sete", "oito", "nove", "dez", "um", "uma"],
    example: "Asse de dois a 15 minutos.",
  },
  from: { words: ["de"], example: "Asse [de 10 a 15 minutos|10m-15m]." },
  between: { words: ["entre"], example: "Asse [entre 10 e 15 minutos|10m-15m]." },
  fillers: { words: ["de"], example: "Asse por [3/4 de hora|45m]." },
  abbreviations: {
    seconds: { words: ["seg"], example: "Bata por [30 seg|30s]." },
  },
  labels: { words: ["Passo", "etapa", "nível"], example: "Passo 2 – [10 minutos|10m]." },
  beforeTimeOfDay: { words: ["às", "das", "pelas"], example: "Abrimos às 9h." },
  afterTimeOfDay: {
    words: ["da manhã", "da tarde", "da noite", "da madrugada"],
    example: "São 9 horas da manhã.",
  },
  homographs: [
    { words: ["de dia", "segundo o"], example: "Tome 2 de dia." },
    {
      words: ["por dia", "ao dia", "todo dia", "os dias", "cada dia", "por semana"],
      example: "Caminhe por dia [30 minutos|30m].",
    },
    {
      words: ["após as", "passadas as", "durante as", "depois das", "fim das"],
      example: "Desenforme após as [2 horas|2h].",
    },
    { words: ["do segundo", "no segundo", "o segundo"], example: "Grelhe [3 minutos|3m] do segundo lado." },
    {
      words: ["um dia para o outro", "um dia para outro"],
      example: "Deixe por [8 horas|8h] ou de um dia para o outro.",
    },
  ],
  parts: { words: ["um quarto", "três quartos", "meia hora"], example: "Asse por 1 hora e um quarto." },
  fractionAfterHours: "Asse por [1 hora 1/2|1h30m] no forno.",
  idioms: {
    wholeNumbers: { 14: ["catorze", "quatorze"], 16: ["dezasseis"], 17: ["dezassete"], 19: ["dezanove"] },
    points: { words: ["ponto"], example: "Leva [duas ponto cinco horas|2h30m]." },
    // Without its preposition, a quarter is an ordinal: `o quarto dia`.
    fractions: [
      { value: 0.5, words: ["meia", "meio"], example: "Deixe descansar por [meia hora|30m]." },
      { value: 0.25, words: ["quarto de"], example: "Asse por [um quarto de hora|15m]." },
    ],
    fixed: [{ value: 0.75, words: ["três quartos de"], example: "Asse por [três quartos de hora|45m]." }],
    plus: [
      { value: 0.25, words: ["e um quarto"], example: "Asse por [uma hora e um quarto|1h15m]." },
      { value: 0.75, words: ["e três quartos"], example: "Asse por [uma hora e três quartos|1h45m]." },
    ],
    singulars: {
      years: { words: ["ano"], example: "Durou [ano e meio|1.5y]." },
      months: { words: ["mês"], example: "Durou [mês e meio|1.5mo]." },
      days: { words: ["dia"], example: "Durou [dia e meio|1.5d]." },
      hours: { words: ["hora"], example: "Asse por [hora e meia|1h30m]." },
      minutes: { words: ["minuto"], example: "Bata por [minuto e meio|1m30s]." },
    },
    rates: { words: ["cada", "fração de", "terço de"], example: "Mexa a cada uma hora." },
    doubtfulUnits: { words: ["segundo"], example: "Eram três segundo ela." },
    homographs: { words: ["meio-dia"], example: "Almoçamos ao meio-dia." },
    beforeTimeOfDay: { words: ["são", "eram"], example: "Já são nove horas." },
    afterTimeOfDay: { words: ["em ponto"], example: "Saímos nove horas em ponto." },
    pastOrTo: { words: ["para as", "para a"], example: "Faltam dez minutos para as oito." },
  },
} satisfies LanguageRecord;
