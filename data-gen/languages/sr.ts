import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    // CLDR has the first word for Serbia, and the second for Bosnia.
    weeks: [
      { words: ["недеља"], example: "Траје [1 недеља|1w].", tag: "sr-BA" },
      { words: ["nedelja"], example: "Traje [1 nedelja|1w].", tag: "sr-Latn-BA" },
      { words: ["седмице", "седмица"], example: "Остави [2 седмице|2w]." },
      { words: ["sedmice", "sedmica"], example: "Ostavi [2 sedmice|2w].", tag: "sr-Latn" },
    ],
    days: [
      { words: ["дневни", "дневна"], example: "Ово је [7-дневни|7d] план." },
      { words: ["dnevni", "dnevna"], example: "Ovo je [7-dnevni|7d] plan.", tag: "sr-Latn" },
    ],
    hours: [
      { words: ["часа", "час", "часова"], example: "Оставите [24 часа|24h]." },
      { words: ["časa", "čas", "časova"], example: "Ostavite [24 časa|24h].", tag: "sr-Latn" },
    ],
    seconds: [
      { words: ["секунд"], example: "Сачекајте [1 секунд|1s]." },
      { words: ["sekund"], example: "Sačekajte [1 sekund|1s].", tag: "sr-Latn" },
    ],
  },
  endings: [
    { words: ["е", "и", "у", "има", "ама"], example: "Кувај [2 минуте|2m]." },
    { words: ["ни", "на", "ну", "не", "ног", "ном"], example: "Следи [10-минутни|10m] одмор." },
    { words: ["e", "i", "u", "ima", "ama"], example: "Kuvaj [2 minute|2m].", tag: "sr-Latn" },
    {
      words: ["ni", "na", "nu", "ne", "nog", "nom"],
      example: "Sledi [10-minutni|10m] odmor.",
      tag: "sr-Latn",
    },
  ],
  to: [
    { words: ["до", "или"], example: "Пеците [10 до 15 минута|10m-15m]." },
    { words: ["do", "ili"], example: "Pecite [10 do 15 minuta|10m-15m].", tag: "sr-Latn" },
  ],
  hoursTellTime: "Отворено од 9 до 17 часова.",
  from: [
    { words: ["од"], example: "Пеците [од 10 до 15 минута|10m-15m]." },
    { words: ["od"], example: "Pecite [od 10 do 15 minuta|10m-15m].", tag: "sr-Latn" },
  ],
  between: [
    { words: ["између"], example: "Пеците [између 10 и 15 минута|10m-15m]." },
    { words: ["između"], example: "Pecite [između 10 i 15 minuta|10m-15m].", tag: "sr-Latn" },
  ],
  labels: [
    { words: ["Корак", "ниво"], example: "Корак 2 – [10 минута|10m]." },
    { words: ["Korak", "nivo"], example: "Korak 2 – [10 minuta|10m].", tag: "sr-Latn" },
  ],
  beforeTimeOfDay: [
    { words: ["у"], example: "Долазим у 9 сати." },
    { words: ["u"], example: "Dolazim u 9 sati.", tag: "sr-Latn" },
  ],
  afterTimeOfDay: [
    { words: ["ујутру", "увече", "поподне"], example: "Радимо до 9 сати ујутру." },
    { words: ["ujutru", "uveče", "popodne"], example: "Radimo do 9 sati ujutru.", tag: "sr-Latn" },
  ],
  homographs: [
    { words: ["сваки дан", "на дан"], example: "Ходајте сваки дан [30 минута|30m]." },
    { words: ["дневне дозе", "дневна оброка"], example: "Узмите 2 дневне дозе." },
    { words: ["svaki dan", "na dan"], example: "Hodajte svaki dan [30 minuta|30m].", tag: "sr-Latn" },
    { words: ["dnevne doze", "dnevna obroka"], example: "Uzmite 2 dnevne doze.", tag: "sr-Latn" },
  ],
  parts: [
    { words: ["четврт", "пола сата"], example: "Пеците 1 сат и четврт." },
    { words: ["и по"], example: "Пеците 2 сата и по." },
    { words: ["četvrt", "pola sata"], example: "Pecite 1 sat i četvrt.", tag: "sr-Latn" },
    { words: ["i po"], example: "Pecite 2 sata i po.", tag: "sr-Latn" },
  ],
} satisfies LanguageRecord;
