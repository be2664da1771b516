import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["vuoden"], example: "Takuu on [2 vuoden|2y] mittainen." },
    months: { words: ["kuukauden"], example: "Tule [2 kuukauden|2mo] päästä." },
    weeks: { words: ["viikon"], example: "Tule [2 viikon|2w] päästä." },
    days: {
      words: ["vuorokautta", "vuorokausi", "vuorokauden", "vrk"],
      example: "Anna maustua [2 vuorokautta|2d].",
    },
    hours: { words: ["tunnin"], example: "Tule [2 tunnin|2h] päästä." },
    minutes: { words: ["minuutin"], example: "Pidä [10 minuutin|10m] tauko." },
    seconds: { words: ["sekunnin"], example: "Pidä [30 sekunnin|30s] tauko." },
  },
  endings: {
    words: ["ssa", "ksi", "lla", "n", "in", "än", "on", "nen", "sen"],
    example: "Se kypsyy [10 minuutissa|10m].",
  },
  halves: { words: ["ja puoli"], example: "Paista [2 ja puoli tuntia|2h30m]." },
  to: { words: ["tai"], example: "Paista [10 tai 15 minuuttia|10m-15m]." },
  abbreviations: {
    seconds: { words: ["sek"], example: "Vatkaa [30 sek|30s]." },
  },
  labels: { words: ["Vaihe", "taso"], example: "Vaihe 2 – [10 minuuttia|10m]." },
  homographs: {
    words: ["joka päivä", "kertaa päivässä", "kerran päivässä", "kertaa viikossa"],
    example: "Kävele joka päivä [30 minuuttia|30m].",
  },
  parts: {
    words: ["vartti", "varttia", "vartin", "kolme varttia", "puoli tuntia", "puolitoista"],
    example: "Paista 1 tunti ja vartti.",
  },
} satisfies LanguageRecord;
