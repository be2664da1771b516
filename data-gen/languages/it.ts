import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["orette", "oretta"], example: "Lasciate lievitare [2 orette|2h]." },
    minutes: { words: ["minutini", "minutino"], example: "Mescolate per [5 minutini|5m]." },
  },
  joiners: { words: ["e i", "e le", "e gli", "ed"], example: "Cuocete [tra i 10 e i 15 minuti|10m-15m]." },
  halves: { words: ["e mezza", "e mezzo"], example: "Cuocete [1 ora e mezza|1h30m]." },
  to: {
    words: ["a", "o", "ai", "alle", "agli", "oppure", "fino a"],
    example: "Cuocere [10 a 15 minuti|10m-15m].",
  },
  smallNumbers: {
    words: ["due", "tre", "quattro", "cinque", "sei", "sette", "otto", "nove", "dieci", "uno", "una"],
    example: "Cuocere da due a 15 minuti.",
  },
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
    {
      words: ["sul secondo", "dal secondo", "il secondo"],
      example: "Cuocete [3 minuti|3m] sul secondo lato.",
    },
  ],
  parts: { words: ["un quarto", "tre quarti", "mezz'ora", "mezzora"], example: "Cuocete 1 ora e un quarto." },
  fractionAfterHours: "Cuocete [1 ora 1/2|1h30m] in forno.",
  idioms: {
    wholeNumbers: {
      4: ["quattr'"],
      20: ["vent'"],
      30: ["trent'"],
      40: ["quarant'"],
      50: ["cinquant'"],
      60: ["sessant'"],
      70: ["settant'"],
      80: ["ottant'"],
      90: ["novant'"],
      100: ["cent'"],
    },
    articles: { words: ["un'"], example: "Lasciate lievitare per [un'ora|1h]." },
    points: { words: ["punto"], example: "Dura [due punto cinque ore|2h30m]." },
    // Without its preposition, a quarter is an ordinal: `il quarto giorno`.
    fractions: [
      {
        value: 0.5,
        words: ["mezz'", "mezz", "mezza", "mezzo"],
        example: "Lasciate riposare per [mezz'ora|30m].",
      },
      { value: 0.25, words: ["quarto d'", "quarto di"], example: "Cuocete per [un quarto d'ora|15m]." },
    ],
    fixed: [
      {
        value: 0.75,
        words: ["tre quarti d'", "tre quarti di"],
        example: "Cuocete per [tre quarti d'ora|45m].",
      },
    ],
    plus: [
      { value: 0.25, words: ["e un quarto"], example: "Cuocete per [un'ora e un quarto|1h15m]." },
      { value: 0.75, words: ["e tre quarti"], example: "Cuocete per [un'ora e tre quarti|1h45m]." },
    ],
    rates: { words: ["ogni", "frazione di", "terzo di"], example: "Mescolate ogni un'ora." },
    doubtfulUnits: { words: ["secondo"], example: "Ne bastano tre secondo me." },
    homographs: [
      { words: ["mezzogiorno"], example: "Pranziamo a mezzogiorno." },
      { words: ["sei ora", "uno ora", "due ora", "tre ora"], example: "Dove sei ora?" },
    ],
  },
} satisfies LanguageRecord;
