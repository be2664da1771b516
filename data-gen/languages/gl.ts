import type { LanguageRecord } from "../reading/record.js";

export default {
  halves: { words: ["e media", "e medio"], example: "Cocer [1 hora e media|1h30m]." },
  toOrUnit: { words: ["a", "o"], example: "Cocer [10 a 15 minutos|10m-15m]." },
  to: { words: ["ou"], example: "Cocer [10 ou 15 minutos|10m-15m]." },
  hoursTellTime: "Aberto de 9 a 14 horas.",
  from: { words: ["de"], example: "Cocer [de 10 a 15 minutos|10m-15m]." },
  between: { words: ["entre"], example: "Cocer [entre 10 e 15 minutos|10m-15m]." },
} satisfies LanguageRecord;
