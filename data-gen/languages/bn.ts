import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["ঘন্টা"], example: "[২ ঘন্টা|2h] ভিজিয়ে রাখুন।" },
    seconds: { words: ["সেকেণ্ড"], example: "[৩০ সেকেণ্ড|30s] নাড়ুন।" },
  },
  endings: [
    { words: ["ের", "ে"], example: "[১০ মিনিটের|10m] বিরতি নিন।" },
    // A letter with a dot below is typed as one character or as two.
    { words: ["র", "য়", "\u09df"], example: "[২ ঘণ্টার|2h] জন্য ভিজতে দিন।" },
  ],
  joiners: { words: ["ও", "আর"], example: "[১ ঘণ্টা ও ১০ মিনিট|1h10m] লাগবে।" },
  to: { words: ["থেকে", "বা"], example: "[১০ থেকে ১৫ মিনিট|10m-15m] রান্না করুন।" },
  labels: { words: ["ধাপ"], example: "ধাপ ২ – [১০ মিনিট|10m]" },
  // The word for "day" is also the polite imperative of "give", which ends many instructions.
  homographs: { words: ["রেখে দিন"], example: "ঢেকে রেখে দিন [১০ মিনিট|10m]।" },
  leadingParts: { words: ["সাড়ে", "সা\u09dcে", "সোয়া", "সো\u09dfা", "পৌনে"], example: "সাড়ে ৩ ঘণ্টা লাগবে।" },
  dateWords: { words: ["টা", "টা বেজে"], example: "এখন ৮টা ৩০ মিনিট।" },
} satisfies LanguageRecord;
