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
  smallNumbers: {
    words: ["दो", "तीन", "चार", "पांच", "पाँच", "छह", "सात", "आठ", "नौ", "दस"],
    example: "दो से 15 मिनट पकाएँ।",
  },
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
  idioms: {
    wholeNumbers: {
      5: ["पांच"],
      6: ["छः", "छे"],
      15: ["पंद्रह"],
      17: ["सतरह"],
      18: ["अट्ठारह"],
      22: ["बाइस"],
      23: ["तेइस"],
      25: ["पचीस"],
      45: ["पैतालीस"],
      48: ["अ\u095cतालीस"],
      100: ["सौ"],
      150: ["डेढ़ सौ", "डे\u095d सौ"],
      250: ["ढाई सौ"],
    },
    points: { words: ["पॉइंट"], example: "[दो पॉइंट पाँच घंटे|2h30m] लगेंगे।" },
    fractions: [{ value: 0.5, words: ["आधा", "आधे", "आधी"], example: "[आधा घंटा|30m] पकाएँ।" }],
    fixed: [
      { value: 0.75, words: ["पौन", "पौना", "पौने"], example: "[पौन घंटा|45m] पकाएँ।" },
      { value: 1.25, words: ["सवा"], example: "[सवा घंटा|1h15m] पकाएँ।" },
      { value: 1.5, words: ["डेढ़", "डे\u095d", "डेढ"], example: "[डेढ़ मिनट|1m30s] भूनें।" },
      { value: 2.5, words: ["ढाई", "अढ़ाई"], example: "[ढाई घंटे|2h30m] लगेंगे।" },
    ],
    leading: [
      { value: 0.5, words: ["साढ़े", "सा\u095dे", "साढे"], example: "[साढ़े तीन घंटे|3h30m] लगेंगे।" },
      { value: 0.25, words: ["सवा"], example: "[सवा दो घंटे|2h15m] लगेंगे।" },
      { value: -0.25, words: ["पौने"], example: "[पौने दो घंटे|1h45m] लगेंगे।" },
    ],
    phrases: [
      { value: 1, unit: "minutes", words: ["मिनट भर"], example: "[मिनट भर|1m] भूनें।" },
      { value: 1, unit: "hours", words: ["घंटे भर", "घंटा भर"], example: "[घंटे भर|1h] भिगोएँ।" },
    ],
    rates: { words: ["हर", "प्रति", "प्रत्येक"], example: "हर एक घंटे में चलाएँ।" },
    vague: { words: ["कई", "कुछ"], example: "इसमें कई सौ साल लगे।" },
    beforeTimeOfDay: { words: ["बजने में"], example: "आठ बजने में पाँच मिनट हैं।" },
  },
} satisfies LanguageRecord;
