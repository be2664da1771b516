import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    months: { words: ["miesięczny"], example: "To [3-miesięczny|3mo] kurs." },
    weeks: { words: ["tygodniowy"], example: "To [2-tygodniowy|2w] kurs." },
    days: [
      { words: ["doby", "doba", "dób"], example: "Odstaw na [2 doby|2d]." },
      { words: ["dniowy"], example: "To [7-dniowy|7d] plan." },
    ],
    hours: [
      { words: ["godzinny"], example: "To [8-godzinny|8h] post." },
      { words: ["g"], example: "Zostało [2 g 30 min|2h30m]." },
    ],
    minutes: [
      { words: ["minutowy"], example: "Zrób [10-minutowy|10m] spacer." },
      { words: ["minucie"], example: "Zamieszaj po [1 minucie|1m]." },
    ],
    seconds: [
      { words: ["sekundowy"], example: "Zrób [30-sekundowy|30s] sprint." },
      { words: ["sekundzie"], example: "Puść po [1 sekundzie|1s]." },
    ],
  },
  endings: [
    {
      words: ["ach", "ami", "ę", "ą", "u", "ie", "ego", "ej", "ym", "ych"],
      example: "Zamieszaj po [10 minutach|10m].",
    },
    { words: ["ki", "ka", "kę", "ek"], example: "Smaż jeszcze [3 minutki|3m]." },
  ],
  joiners: { words: ["oraz"], example: "Piecz [2 godziny oraz 10 minut|2h10m]." },
  halves: { words: ["i pół"], example: "Piecz [2 i pół godziny|2h30m]." },
  to: { words: ["do", "lub", "albo", "a"], example: "Piecz [10 do 15 minut|10m-15m]." },
  smallNumbers: {
    words: [
      "dwóch",
      "trzech",
      "czterech",
      "pięciu",
      "sześciu",
      "siedmiu",
      "ośmiu",
      "dziewięciu",
      "dziesięciu",
    ],
    example: "Piecz od dwóch do 15 minut.",
  },
  from: { words: ["od"], example: "Piecz [od 10 do 15 minut|10m-15m]." },
  between: { words: ["między", "pomiędzy"], example: "Piecz [między 10 a 15 minut|10m-15m]." },
  fillers: { words: ["kolejne", "kolejnych", "pełne", "dodatkowe"], example: "Piecz [3 kolejne minuty|3m]." },
  labels: { words: ["Krok", "poziom"], example: "Krok 2 – [10 minut|10m]." },
  homographs: {
    words: ["każdego dnia", "na dobę", "na dzień", "następnego dnia", "w tygodniu", "co godzinę"],
    example: "Ćwicz każdego dnia [10 minut|10m].",
  },
  parts: {
    words: ["kwadrans", "trzy kwadranse", "pół godziny", "półtorej"],
    example: "Piecz 1 godzinę i kwadrans.",
  },
  idioms: {
    wholeNumbers: {
      2: ["dwu"],
      4: ["cztero"],
      5: ["pięcio"],
      6: ["sześcio"],
      7: ["siedmio"],
      8: ["ośmio"],
      10: ["dziesięcio"],
      12: ["dwunasto"],
      15: ["piętnasto"],
      20: ["dwudziesto"],
      30: ["trzydziesto"],
    },
    points: { words: ["kropka"], example: "To trwa [dwa kropka pięć godziny|2h30m]." },
    fractions: [
      { value: 0.5, words: ["pół"], example: "Odstaw na [pół godziny|30m]." },
      { value: 0.25, words: ["ćwierć"], example: "Odstaw na [ćwierć godziny|15m]." },
    ],
    fixed: [
      { value: 1.5, words: ["półtorej", "półtora"], example: "Duś [półtorej godziny|1h30m]." },
      { value: 0.75, words: ["trzy czwarte"], example: "Piecz [trzy czwarte godziny|45m]." },
    ],
    quarterHours: {
      words: ["kwadranse", "kwadrans", "kwadransa", "kwadransie"],
      example: "Piecz [trzy kwadranse|45m].",
    },
    singulars: {
      years: { words: ["rok"], example: "To trwało [rok i 2 miesiące|1y2mo]." },
      months: { words: ["miesiąc"], example: "To trwało [miesiąc i 3 dni|1mo3d]." },
      weeks: { words: ["tydzień"], example: "To trwało [tydzień i 2 dni|1w2d]." },
      days: { words: ["dzień", "doba", "dobę"], example: "To trwało [dzień i 5 godzin|1d5h]." },
      hours: { words: ["godzinę", "godzina", "godzinkę"], example: "Piecz przez [godzinę|1h]." },
      minutes: { words: ["minutę", "minuta", "minutkę"], example: "Smaż przez [minutę|1m]." },
    },
    // Not `na` or `za`, which also make rates: `50 zł za godzinę`.
    cues: {
      words: ["przez", "jeszcze", "ponad", "najmniej", "niecałą"],
      example: "Piecz przez [godzinę|1h].",
    },
    homographs: { words: ["kwadrans po"], example: "Jest kwadrans po piątej." },
  },
} satisfies LanguageRecord;
