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
} satisfies LanguageRecord;
