import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    weeks: { words: ["សប្តាហ៍"], example: "រង់ចាំ [2 សប្តាហ៍|2w]។" },
  },
  to: { words: ["ទៅ", "ដល់", "ឬ"], example: "ស្ងោរ [10 ទៅ 15 នាទី|10m-15m]។" },
  from: { words: ["ពី"], example: "ស្ងោរ [ពី 10 ទៅ 15 នាទី|10m-15m]។" },
} satisfies LanguageRecord;
