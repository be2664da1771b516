import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    minutes: { words: ["मिनीट", "मिनीटे", "मिनटे"], example: "[१० मिनीट|10m] शिजवा." },
  },
  endings: [
    {
      words: ["ांमध्ये", "ामध्ये", "ांत", "ात", "ांनी", "ाने", "ांसाठी", "ांनंतर", "ांपर्यंत", "ांचा", "ांची", "ांचे", "ं"],
      example: "भात [१० मिनिटांमध्ये|10m] शिजतो.",
    },
    { words: ["्यांमध्ये", "्यामध्ये", "्यांत", "्यांनी"], example: "काम [२ महिन्यांमध्ये|2mo] संपेल." },
  ],
  joiners: { words: ["व"], example: "[१ तास व २० मिनिटे|1h20m] लागतात." },
  to: { words: ["ते", "किंवा"], example: "[१० ते १५ मिनिटे|10m-15m] शिजवा." },
  leadingParts: { words: ["साडे", "सव्वा", "पावणे"], example: "साडे ३ तास लागतात." },
  dateWords: { words: ["वाजून"], example: "गाडी ८ वाजून ३० मिनिटांनी येते." },
} satisfies LanguageRecord;
