import type { LanguageRecord } from "../reading/record.js";

export default {
  endings: { words: ["as", "us"], example: "Palaikykite [2 valandas|2h]." },
  joiners: { words: ["bei"], example: "Kepkite [2 valandas bei 20 minučių|2h20m]." },
  to: { words: ["iki", "ar", "arba"], example: "Kepkite [10 iki 15 minučių|10m-15m]." },
  from: { words: ["nuo"], example: "Kepkite [nuo 10 iki 15 minučių|10m-15m]." },
} satisfies LanguageRecord;
