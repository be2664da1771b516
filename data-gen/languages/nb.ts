import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["dager", "dag"], example: "La det stå i [3 dager|3d]." },
  },
  endings: { words: ["s", "ene"], example: "Ta [10 minutters|10m] hvile." },
  halves: { words: ["og en halv", "og et halvt"], example: "Stek i [2 og en halv time|2h30m]." },
  toOrUnit: { words: ["a", "o"], example: "Stek [10 a 15 minutter|10m-15m]." },
  to: { words: ["til", "eller"], example: "Stek [10 til 15 minutter|10m-15m]." },
  smallNumbers: {
    words: ["tre", "fire", "fem", "seks", "sju", "syv", "åtte", "ni", "ti", "tolv"],
    example: "Stek tre til 15 minutter.",
  },
  from: { words: ["fra"], example: "Stek [fra 10 til 15 minutter|10m-15m]." },
  between: { words: ["mellom"], example: "Stek [mellom 10 og 15 minutter|10m-15m]." },
  fillers: { words: ["ekstra", "hele"], example: "Stek i [5 ekstra minutter|5m]." },
  labels: { words: ["Trinn", "steg", "nivå"], example: "Trinn 2 – [10 minutter|10m]." },
  homographs: {
    words: ["hver dag", "per dag", "neste dag", "hver time"],
    example: "Gå hver dag [30 minutter|30m].",
  },
  parts: {
    words: ["et kvarter", "tre kvarter", "en halvtime", "en halv time", "halvannen"],
    example: "Stek i 1 time og et kvarter.",
  },
  idioms: {
    wholeNumbers: { 7: ["syv", "sju"], 20: ["tyve"], 30: ["tredve"] },
    unitsBeforeTens: { words: ["og"], example: "Stek i [femogtyve minutter|25m]." },
    articles: { words: ["et"], example: "Vent [et minutt|1m]." },
    points: { words: ["punktum"], example: "Det tar [to punktum fem timer|2h30m]." },
    fractions: [
      { value: 0.5, words: ["halv", "halvt", "halve"], example: "La deigen heve [en halvtime|30m]." },
      { value: 0.25, words: ["kvart"], example: "Stek i [tre kvart time|45m]." },
    ],
    fixed: [{ value: 1.5, words: ["halvannen", "halvannet"], example: "Det tar [halvannen time|1h30m]." }],
    quarterHours: { words: ["kvarter", "kvarters"], example: "Stek i [tre kvarter|45m]." },
    vague: { words: ["flere", "noen", "par", "mange"], example: "Det tok flere hundre timer." },
    homographs: { words: ["halvår", "halvårs"], example: "Salget steg i første halvår." },
    pastOrTo: { words: ["over", "på"], example: "Klokka er tolv minutter over ni." },
    notNumbers: { words: ["kvarter", "kvarters"], example: "Vi bor i et gammelt kvarter." },
  },
} satisfies LanguageRecord;
