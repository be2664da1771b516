import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["ans", "an"], example: "Dura [2 ans|2y]." },
    months: { words: ["meses"], example: "Dura [2 meses|2mo]." },
  },
  joiners: { words: ["e"], example: "Dura [2 oras e 10 minutas|2h10m]." },
  to: { words: ["o", "a"], example: "Còire [10 o 15 minutas|10m-15m]." },
  from: { words: ["de"], example: "Còire [de 10 a 15 minutas|10m-15m]." },
  between: { words: ["entre"], example: "Còire [entre 10 e 15 minutas|10m-15m]." },
} satisfies LanguageRecord;
