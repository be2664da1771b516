import type { LanguageRecord } from "../reading/record.js";

export default {
  to: { words: ["እስከ", "ወይም"], example: "[10 እስከ 15 ደቂቃ|10m-15m] ያብስሉ።" },
} satisfies LanguageRecord;
