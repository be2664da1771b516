import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    // CLDR's long words for these three have an ending already.
    weeks: { words: ["ವಾರ"], example: "[2 ವಾರ|2w] ಕಾಯಿರಿ." },
    days: { words: ["ದಿನ"], example: "[2 ದಿನ|2d] ನೆನೆಸಿ." },
    minutes: { words: ["ನಿಮಿಷ"], example: "[10 ನಿಮಿಷ|10m] ಬೇಯಿಸಿ." },
  },
  endings: [
    { words: ["ಗಳ", "ದ", "ಗಳಲ್ಲಿ"], example: "[10 ನಿಮಿಷಗಳ|10m] ನಂತರ ತೆಗೆಯಿರಿ." },
    { words: ["ಗಳು"], example: "[3 ತಿಂಗಳುಗಳು|3mo] ಬೇಕು." },
  ],
  to: { words: ["ರಿಂದ", "ಅಥವಾ"], example: "[10 ರಿಂದ 15 ನಿಮಿಷ|10m-15m] ಬೇಯಿಸಿ." },
} satisfies LanguageRecord;
