import type { LanguageRecord } from "../reading/record.js";

export default {
  halves: { words: ["și jumătate"], example: "Coaceți [2 ore și jumătate|2h30m]." },
  to: { words: ["la", "sau", "până la"], example: "Coaceți [10 la 15 minute|10m-15m]." },
  from: { words: ["de la"], example: "Coaceți [de la 10 la 15 minute|10m-15m]." },
  between: { words: ["între"], example: "Coaceți [între 10 și 15 minute|10m-15m]." },
  fillers: { words: ["de"], example: "Coaceți [20 de min|20m]." },
  abbreviations: {
    seconds: { words: ["sec"], example: "Mixați [30 sec|30s]." },
  },
  labels: { words: ["Pasul", "treapta", "nivelul"], example: "Pasul 2 – [10 minute|10m]." },
  homographs: {
    words: ["pe zi", "fiecare zi", "a doua zi", "pe săptămână", "pe oră"],
    example: "Mergeți pe zi [30 de minute|30m].",
  },
  parts: {
    words: ["un sfert", "trei sferturi", "jumătate de oră", "o jumătate de oră"],
    example: "Coaceți 1 oră și un sfert.",
  },
  idioms: {
    wholeNumbers: {
      12: ["douăsprezece"],
      14: ["paisprezece"],
      16: ["șaisprezece"],
      60: ["șaizeci"],
      100: ["sută"],
    },
    articles: { words: ["un", "o"], example: "Așteptați [un minut|1m]." },
    fractions: [
      { value: 0.5, words: ["jumătate", "jumate", "juma"], example: "Coaceți [o jumătate de oră|30m]." },
      { value: 0.25, words: ["sfert"], example: "Coaceți [un sfert de oră|15m]." },
    ],
    fixed: [{ value: 0.75, words: ["trei sferturi"], example: "Coaceți [trei sferturi de oră|45m]." }],
    links: { words: ["de"], example: "Coaceți [un sfert de oră|15m]." },
    plus: [
      { value: 0.5, words: ["jumate", "și jumate", "jumătate"], example: "Coaceți [o oră jumate|1h30m]." },
      { value: 0.25, words: ["și un sfert"], example: "Coaceți [o oră și un sfert|1h15m]." },
    ],
    homographs: [
      { words: ["unora"], example: "Le place unora." },
      { words: ["doua zi", "doua oră", "doua săptămână", "doua lună"], example: "Reveniți a doua zi." },
      { words: ["nouă zi", "nouă oră", "nouă săptămână", "nouă lună"], example: "Începe o nouă zi." },
    ],
  },
} satisfies LanguageRecord;
