import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    weeks: { words: ["pekan"], example: "Tunggu [2 pekan|2w]." },
    minutes: { words: ["menitan"], example: "Kukus [10 menitan|10m]." },
  },
  unitsAndHalf: {
    hours: { words: ["setengah jam"], example: "Rebus [2 setengah jam|2h30m]." },
  },
  joiners: { words: ["lebih"], example: "Panggang [1 jam lebih 10 menit|1h10m]." },
  halves: { words: ["setengah"], example: "Diamkan [1 jam setengah|1h30m]." },
  to: {
    words: ["sampai", "hingga", "atau", "sampai dengan", "s/d", "sd"],
    example: "Kukus [10 sampai 15 menit|10m-15m].",
  },
  from: { words: ["dari"], example: "Lamanya [dari 2 hingga 3 jam|2h-3h]." },
  between: { words: ["antara"], example: "Tunggu [antara 2 dan 3 jam|2h-3h]." },
  abbreviations: {
    seconds: { words: ["det"], example: "Tahan [30 det|30s]." },
  },
  labels: {
    words: ["langkah", "tahap", "level", "porsi", "set"],
    example: "Lihat langkah 2 – [10 menit|10m]",
  },
  homographs: [
    {
      words: ["setiap hari", "tiap hari", "per hari", "pagi hari", "malam hari", "setiap jam", "per minggu"],
      example: "Jalan kaki setiap hari [30 menit|30m].",
    },
    { words: ["setengah matang"], example: "Rebus telur [6 menit|6m] setengah matang." },
  ],
  parts: [
    { words: ["seperempat", "tiga perempat"], example: "Panggang 1 jam seperempat." },
    { words: ["setengah jam", "sejam"], example: "Diamkan setengah jam sampai 2 jam." },
  ],
  leadingParts: { words: ["sejam", "semenit"], example: "Tunggu sejam 30 detik." },
  dateWords: { words: ["lewat"], example: "Sekarang pukul 8 lewat 15 menit." },
  idioms: {
    articles: { words: ["se"], example: "Diamkan [sejam|1h]." },
    points: { words: ["koma"], example: "Butuh [dua koma lima jam|2h30m]." },
    // These are no fractions, since a number before one is added to it: `satu setengah` is 1.5.
    fixed: [
      {
        value: 0.5,
        words: ["setengah"],
        example: "Rebus [satu setengah jam|1h30m], lalu diamkan [setengah jam|30m].",
      },
      { value: 0.25, words: ["seperempat"], example: "Kukus [seperempat jam|15m]." },
      { value: 0.75, words: ["tiga perempat"], example: "Kukus [tiga perempat jam|45m]." },
    ],
    plus: [{ value: 0.25, words: ["seperempat"], example: "Panggang [satu jam seperempat|1h15m]." }],
    rates: {
      words: ["kali", "per", "setiap", "tiap", "km", "kilometer", "rupiah", "ribu"],
      example: "Aduk dua kali sejam.",
    },
    homographs: { words: ["satu jam tangan", "dua jam tangan"], example: "Saya punya satu jam tangan." },
  },
} satisfies LanguageRecord;
