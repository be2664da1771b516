import type { LanguageRecord } from "../reading/record.js";

export default {
  unitsAndHalf: {
    hours: { words: ["setengah jam"], example: "Rebus [2 setengah jam|2h30m]." },
  },
  halves: { words: ["setengah"], example: "Perap [1 jam setengah|1h30m]." },
  to: {
    words: ["hingga", "sehingga", "sampai", "ke", "atau"],
    example: "Kukus [10 hingga 15 minit|10m-15m].",
  },
  from: { words: ["dari"], example: "Ia mengambil masa [dari 2 hingga 3 jam|2h-3h]." },
  between: { words: ["antara"], example: "Tunggu [antara 2 dan 3 jam|2h-3h]." },
  labels: { words: ["langkah", "tahap"], example: "Lihat langkah 2 – [10 minit|10m]" },
  homographs: [
    { words: ["setiap hari"], example: "Berjalan setiap hari [30 minit|30m]." },
    { words: ["setengah masak"], example: "Rebus telur [6 minit|6m] setengah masak." },
  ],
  parts: [
    { words: ["suku"], example: "Bakar 1 jam suku." },
    { words: ["setengah jam", "sejam"], example: "Perap setengah jam hingga 2 jam." },
  ],
  leadingParts: { words: ["sejam"], example: "Tunggu sejam 30 minit." },
  idioms: {
    articles: { words: ["se"], example: "Perap [sejam|1h]." },
    // These are no fractions, since a number before one is added to it: `satu setengah` is 1.5.
    fixed: [
      { value: 0.5, words: ["setengah", "separuh"], example: "Perap [setengah jam|30m]." },
      { value: 0.25, words: ["suku"], example: "Kukus [suku jam|15m]." },
      { value: 0.75, words: ["tiga suku"], example: "Kukus [tiga suku jam|45m]." },
    ],
    plus: [{ value: 0.25, words: ["suku"], example: "Bakar [satu jam suku|1h15m]." }],
    rates: {
      words: ["kali", "setiap", "km", "kilometer", "batu", "ringgit"],
      example: "Kacau dua kali sejam.",
    },
    homographs: { words: ["suku tahun"], example: "Laporan suku tahun sudah siap." },
  },
} satisfies LanguageRecord;
