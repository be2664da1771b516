import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["horinhas", "horinha", "hs", "hr", "hrs"], example: "Deixe descansar [2 horinhas|2h]." },
    minutes: { words: ["minutinhos", "minutinho", "mins"], example: "Mexa por [5 minutinhos|5m]." },
    seconds: { words: ["segundinhos", "segs"], example: "Bata por [10 segundinhos|10s]." },
  },
  halves: { words: ["e meia", "e meio"], example: "Asse por [1 hora e meia|1h30m]." },
  to: { words: ["a", "ou", "até"], example: "Asse [10 a 15 minutos|10m-15m]." },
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
  ],
  parts: { words: ["um quarto", "três quartos", "meia hora"], example: "Asse por 1 hora e um quarto." },
  fractionAfterHours: "Asse por [1 hora 1/2|1h30m] no forno.",
} satisfies LanguageRecord;
