import type { LanguageRecord } from "../reading/record.js";

export default {
  endings: { words: ["ām", "m", "iem", "a", "i", "us"], example: "Apgriez pēc [2 stundām|2h]." },
  to: { words: ["līdz", "vai"], example: "Cep [10 līdz 15 minūtes|10m-15m]." },
  from: { words: ["no"], example: "Cep [no 10 līdz 15 minūtēm|10m-15m]." },
} satisfies LanguageRecord;
