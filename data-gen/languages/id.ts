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
} satisfies LanguageRecord;
