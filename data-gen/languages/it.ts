import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["orette", "oretta"], example: "Lasciate lievitare [2 orette|2h]." },
    minutes: { words: ["minutini", "minutino"], example: "Mescolate per [5 minutini|5m]." },
  },
  joiners: { words: ["e i", "e le", "e gli", "ed"], example: "Cuocete [tra i 10 e i 15 minuti|10m-15m]." },
  halves: { words: ["e mezza", "e mezzo"], example: "Cuocete [1 ora e mezza|1h30m]." },
  to: { words: ["a", "o", "ai", "alle", "agli", "oppure"], example: "Cuocere [10 a 15 minuti|10m-15m]." },
  from: { words: ["dai", "da", "dalle", "dagli"], example: "Cuocere [dai 10 ai 15 minuti|10m-15m]." },
  between: {
    words: ["tra i", "tra", "tra le", "tra gli", "fra", "fra i", "fra le"],
    example: "Cuocete [tra i 10 e i 15 minuti|10m-15m].",
  },
  fillers: [
    { words: ["d'"], example: "Cuocere [3/4 d'ora|45m]." },
    { words: ["altri", "buoni"], example: "Cuocere [5 altri minuti|5m]." },
  ],
  abbreviations: {
    seconds: { words: ["sec"], example: "Frullate per [30 sec|30s]." },
  },
  labels: { words: ["Passo", "passaggio", "fase", "livello"], example: "Passo 2 – [10 minuti|10m]." },
  homographs: [
    {
      words: ["secondo i", "secondo il", "secondo la", "secondo le", "secondi piatti"],
      example: "Usatene 2 secondo i gusti.",
    },
    {
      words: ["ogni giorno", "al giorno", "i giorni", "a settimana", "alla settimana", "ogni ora"],
      example: "Cammina ogni giorno [30 minuti|30m].",
    },
  ],
  parts: { words: ["un quarto", "tre quarti", "mezz'ora", "mezzora"], example: "Cuocete 1 ora e un quarto." },
  fractionAfterHours: "Cuocete [1 ora 1/2|1h30m] in forno.",
} satisfies LanguageRecord;
