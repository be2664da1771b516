import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["døgn"], example: "Lad det trække [2 døgn|2d]." },
  },
  endings: { words: ["s"], example: "Tag [10 minutters|10m] hvil." },
  halves: { words: ["og en halv", "og et halvt"], example: "Bag [2 og en halv time|2h30m]." },
  to: { words: ["til", "eller"], example: "Bag [10 til 15 minutter|10m-15m]." },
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
} satisfies LanguageRecord;
