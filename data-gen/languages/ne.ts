import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["बर्ष"], example: "[२ बर्ष|2y] लाग्छ।" },
    seconds: { words: ["सेकेण्ड"], example: "[३० सेकेण्ड|30s] पर्खनुहोस्।" },
  },
  endings: { words: ["मा", "सम्म", "को", "पछि"], example: "भात [१० मिनेटमा|10m] पाक्छ।" },
  to: { words: ["देखि", "वा"], example: "[१० देखि १५ मिनेट|10m-15m] पकाउनुहोस्।" },
  leadingParts: { words: ["साढे", "सवा", "पौने"], example: "साढे ३ घण्टा लाग्छ।" },
} satisfies LanguageRecord;
