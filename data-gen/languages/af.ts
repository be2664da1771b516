import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["ure"], example: "Wag [3 ure|3h]." },
  },
  to: { words: ["tot", "of"], example: "Bak [10 tot 15 minute|10m-15m]." },
  hoursTellTime: "Oop van 9 tot 17 uur.",
  from: { words: ["van"], example: "Bak [van 10 tot 15 minute|10m-15m]." },
  between: { words: ["tussen"], example: "Bak [tussen 10 en 15 minute|10m-15m]." },
  beforeTimeOfDay: { words: ["om"], example: "Ons eet om 9 uur." },
} satisfies LanguageRecord;
