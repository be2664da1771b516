import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["døgn"], example: "Lad det trække [2 døgn|2d]." },
  },
  endings: { words: ["s"], example: "Tag [10 minutters|10m] hvil." },
  halves: { words: ["og en halv", "og et halvt"], example: "Bag [2 og en halv time|2h30m]." },
  to: { words: ["til", "eller"], example: "Bag [10 til 15 minutter|10m-15m]." },
  smallNumbers: {
    words: ["tre", "fire", "fem", "seks", "syv", "otte", "ni", "ti", "tolv"],
    example: "Bag tre til 15 minutter.",
  },
  from: { words: ["fra"], example: "Bag [fra 10 til 15 minutter|10m-15m]." },
  between: { words: ["mellem"], example: "Bag [mellem 10 og 15 minutter|10m-15m]." },
  fillers: { words: ["ekstra", "hele"], example: "Bag [5 ekstra minutter|5m]." },
  labels: { words: ["Trin", "niveau"], example: "Trin 2 – [10 minutter|10m]." },
  homographs: {
    words: ["hver dag", "om dagen", "næste dag", "pr. dag", "hver time"],
    example: "Gå hver dag [30 minutter|30m].",
  },
  parts: {
    words: ["et kvarter", "tre kvarter", "en halv time", "halvanden"],
    example: "Bag 1 time og et kvarter.",
  },
  idioms: {
    wholeNumbers: { 30: ["tredve"], 100: ["hundred"] },
    points: { words: ["punktum"], example: "Det tager [to punktum fem timer|2h30m]." },
    fractions: [
      { value: 0.5, words: ["halv", "halvt", "halve"], example: "Lad dejen hæve [en halv time|30m]." },
      { value: 0.25, words: ["kvart"], example: "Bag brødet [tre kvart time|45m]." },
    ],
    fixed: [{ value: 1.5, words: ["halvanden", "halvandet"], example: "Det tager [halvanden time|1h30m]." }],
    quarterHours: { words: ["kvarter", "kvarters"], example: "Bag brødet [tre kvarter|45m]." },
    vague: { words: ["flere", "nogle", "par", "mange"], example: "Det tog flere hundrede timer." },
    homographs: [
      { words: ["halvår", "halvårs"], example: "Salget steg i første halvår." },
      { words: ["et kvarter med"], example: "Vi bor i et kvarter med villaer." },
    ],
    pastOrTo: { words: ["over", "i"], example: "Klokken er tolv minutter over ni." },
    notNumbers: { words: ["kvarter", "kvarters"], example: "Vi bor i det gamle kvarter." },
  },
} satisfies LanguageRecord;
