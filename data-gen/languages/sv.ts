import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["dagar", "dag"], example: "Låt stå i [3 dagar|3d]." },
    hours: { words: ["timma"], example: "Låt jäsa i [1 timma|1h]." },
  },
  endings: { words: ["s", "na"], example: "Ta [2 timmar och 10 minuters|2h10m] vila." },
  halves: { words: ["och en halv", "och ett halvt"], example: "Grädda i [2 och en halv timme|2h30m]." },
  toOrUnit: { words: ["a", "o"], example: "Grädda [10 a 15 minuter|10m-15m]." },
  to: { words: ["till", "eller", "upp till"], example: "Grädda [10 till 15 minuter|10m-15m]." },
  smallNumbers: {
    words: ["två", "tre", "fyra", "fem", "sex", "sju", "åtta", "nio", "tio", "tolv"],
    example: "Grädda två till 15 minuter.",
  },
  from: { words: ["från"], example: "Grädda [från 10 till 15 minuter|10m-15m]." },
  between: { words: ["mellan"], example: "Grädda [mellan 10 och 15 minuter|10m-15m]." },
  fillers: { words: ["extra", "hela"], example: "Grädda i [5 extra minuter|5m]." },
  labels: { words: ["Steg", "nivå", "läge"], example: "Steg 2 – [10 minuter|10m]." },
  homographs: {
    words: ["varje dag", "per dag", "nästa dag", "varje timme", "per vecka"],
    example: "Gå varje dag [30 minuter|30m].",
  },
  parts: {
    words: ["en kvart", "tre kvart", "trekvart", "en halvtimme", "en halv timme"],
    example: "Grädda i 1 timme och en kvart.",
  },
  idioms: {
    wholeNumbers: { 100: ["hundra"] },
    points: { words: ["punkt"], example: "Det tar [två punkt fem timmar|2h30m]." },
    fractions: [
      { value: 0.5, words: ["halv", "halvt"], example: "Låt jäsa i [en halvtimme|30m]." },
      { value: 0.25, words: ["kvarts"], example: "Grädda i [tre kvarts timme|45m]." },
    ],
    fixed: [{ value: 1.5, words: ["halvannan", "halvtannat"], example: "Det tar [halvannan timme|1h30m]." }],
    quarterHours: { words: ["kvart"], example: "Grädda i [en kvart|15m]." },
    vague: { words: ["flera", "några", "par", "många"], example: "Det tog flera hundra timmar." },
    homographs: { words: ["kvart över", "kvart i", "en kvart över"], example: "Vi ses kvart över tre." },
    pastOrTo: { words: ["över", "i"], example: "Klockan är tolv minuter över nio." },
    notNumbers: { words: ["kvart"], example: "Laget vann sin kvart igår." },
  },
} satisfies LanguageRecord;
