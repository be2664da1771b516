import type { LanguageRecord } from "../reading/record.js";

export default {
  endings: [
    {
      words: [
        "ig",
        "t",
        "et",
        "ot",
        "ra",
        "re",
        "n",
        "on",
        "en",
        "ban",
        "ben",
        "val",
        "vel",
        "cel",
        "pal",
        "tel",
        "nál",
        "nél",
        "nként",
        "enként",
        "onként",
        "onta",
        "ba",
        "be",
      ],
      example: "Süssük [10 percig|10m].",
    },
    { words: ["es", "s", "os", "nyi"], example: "Tartsunk [10 perces|10m] pihenőt." },
  ],
  halves: { words: ["és fél"], example: "Süssük [2 és fél órán|2h30m] át." },
  to: { words: ["vagy"], example: "Süssük [10 vagy 15 percig|10m-15m]." },
  fillers: { words: ["további", "teljes"], example: "Süssük [5 további percig|5m]." },
  labels: { words: ["Lépés", "fokozat", "szint"], example: "Lépés 2 – [10 percig|10m]." },
  beforeTimeOfDay: {
    words: ["reggel", "délelőtt", "délután", "este", "hajnali"],
    example: "Nyitva reggel 8 óráig.",
  },
  homographs: {
    words: ["minden nap", "minden órában", "egész nap"],
    example: "Sétáljon minden nap [30 percet|30m].",
  },
  parts: {
    words: ["negyed", "háromnegyed", "negyedóra", "fél óra", "másfél"],
    example: "A sütés 1 óra és negyed.",
  },
  idioms: {
    wholeNumbers: { 2: ["két"], 12: ["tizenkét"] },
    fractions: [
      { value: 0.5, words: ["fél"], example: "Pihentessük [fél órát|30m]." },
      { value: 0.25, words: ["negyed"], example: "Süssük [negyed órát|15m]." },
    ],
    fixed: [
      { value: 1.5, words: ["másfél"], example: "Pároljuk [másfél órát|1h30m]." },
      { value: 0.75, words: ["háromnegyed"], example: "Süssük [háromnegyed órát|45m]." },
    ],
    plus: [
      { value: 0.25, words: ["és negyed", "és egynegyed"], example: "Süssük [egy és negyed órát|1h15m]." },
      { value: 0.75, words: ["és háromnegyed"], example: "Süssük [egy és háromnegyed órát|1h45m]." },
    ],
    rates: {
      words: ["kétszer", "egyszer", "háromszor", "többször"],
      example: "Keverjük meg kétszer egy órában.",
    },
    vague: { words: ["néhány", "pár", "több"], example: "Eltelt néhány száz év." },
    homographs: [
      {
        words: ["negyedévben", "negyedév", "negyedéves", "félévben", "negyednap"],
        example: "Az első negyedévben nőtt a forgalom.",
      },
      { words: ["felperes", "felperesek"], example: "A felperes nyert." },
      // `hét` is both a week and seven, so these are times of day.
      {
        words: ["fél hétre", "fél hét", "fél hétig", "negyed hét", "háromnegyed hét"],
        example: "Gyere fél hétre.",
      },
    ],
    notNumbers: { words: ["fel", "őt", "hát"], example: "Tegyük fel napra." },
    afterTimeOfDay: { words: ["van", "felé", "tájban", "előtt"], example: "Már három óra van." },
  },
} satisfies LanguageRecord;
