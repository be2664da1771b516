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
} satisfies LanguageRecord;
