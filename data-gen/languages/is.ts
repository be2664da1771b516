import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["daga", "dag", "dögum", "degi"], example: "Geymið í [3 daga|3d]." },
    hours: { words: ["klukkutíma", "klukkutími", "klukkutímar"], example: "Bakið í [2 klukkutíma|2h]." },
  },
  endings: { words: ["um", "m", "i", "u"], example: "Hann kom fyrir [2 klukkustundum|2h] síðan." },
  to: { words: ["til", "eða"], example: "Bakið í [10 til 15 mínútur|10m-15m]." },
  from: { words: ["frá"], example: "Það tekur [frá 10 til 15 mínútur|10m-15m]." },
  between: { words: ["milli"], example: "Það tekur [milli 10 og 15 mínútur|10m-15m]." },
} satisfies LanguageRecord;
