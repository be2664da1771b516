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
} satisfies LanguageRecord;
