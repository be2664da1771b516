import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["साल"], example: "[2 साल|2y] की वारंटी है।" },
    // A letter with a dot below is typed as one character or as two.
    weeks: {
      words: ["हफ्ते", "हफ्ता", "हफ़्ते", "हफ़्ता", "ह\u095e्ते", "ह\u095e्ता"],
      example: "[2 हफ्ते|2w] तक दवा लें।",
    },
    days: { words: ["दिवसीय"], example: "[3 दिवसीय|3d] शिविर शुरू हुआ।" },
    hours: { words: ["घण्टे", "घण्टा", "घन्टे", "घन्टा"], example: "[2 घण्टे|2h] भिगोएँ।" },
    minutes: { words: ["मिनिट", "मिनट्स"], example: "[10 मिनिट|10m] पकाएँ।" },
    seconds: { words: ["सेकेंड", "सेकेण्ड", "सेकेन्ड", "सेकण्ड", "सेकन्ड", "सैकंड", "सेकंड्स"], example: "[30 सेकेंड|30s] भूनें।" },
  },
  endings: { words: ["ों"], example: "दाल को [2 दिनों|2d] तक रखें।" },
  joiners: { words: ["तथा"], example: "[1 घंटा तथा 10 मिनट|1h10m] पकाएँ।" },
  to: { words: ["या", "से लेकर"], example: "[10 या 15 मिनट|10m-15m] पकाएँ।" },
  labels: { words: ["चरण", "स्टेप", "लेवल", "सेट"], example: "चरण 2 – [10 मिनट|10m]" },
  homographs: [
    { words: ["से"], example: "मेले में 500 से अधिक लोग आए।" },
    {
      words: ["हर दिन", "प्रति दिन", "अगले दिन", "हर घंटे", "हर हफ्ते", "प्रति सप्ताह"],
      example: "हर दिन [30 मिनट|30m] टहलें।",
    },
  ],
  parts: { words: ["आधे घंटे", "आधा घंटा", "डेढ़", "डे\u095d", "ढाई"], example: "आधे घंटे से 2 घंटे तक रखें।" },
  leadingParts: { words: ["साढ़े", "सा\u095dे", "साढे", "सवा", "पौने"], example: "साढ़े 3 घंटे लगेंगे।" },
  dateWords: { words: ["बजकर"], example: "ट्रेन 8 बजकर 30 मिनट पर आएगी।" },
} satisfies LanguageRecord;
