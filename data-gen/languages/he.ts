import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["יממות"], example: "משרים [3 יממות|3d]." },
    seconds: { words: ["שנייה"], example: "ממתינים [1 שנייה|1s]." },
  },
  duals: {
    years: { words: ["שנתיים", "כשנתיים", "לשנתיים", "בשנתיים"], example: "האחריות היא [שנתיים|2y]." },
    months: { words: ["כחודשיים", "לחודשיים", "בחודשיים"], example: "נשמר [כחודשיים|2mo]." },
    weeks: { words: ["כשבועיים", "לשבועיים", "בשבועיים", "משבועיים"], example: "נשמר [כשבועיים|2w]." },
    days: { words: ["כיומיים", "ליומיים", "ביומיים", "מיומיים"], example: "נשמר [כיומיים|2d]." },
    hours: {
      words: ["כשעתיים", "לשעתיים", "בשעתיים", "משעתיים", "לכשעתיים"],
      example: "מבשלים [כשעתיים|2h].",
    },
    minutes: { words: ["כשתי דקות", "לשתי דקות"], example: "מטגנים [כשתי דקות|2m]." },
  },
  joiners: { words: ["ו־"], example: "אופים [3 שעות ו־10 דקות|3h10m]." },
  halves: { words: ["וחצי"], example: "מבשלים [3 שעות וחצי|3h30m]." },
  to: [
    { words: ["עד", "או"], example: "אופים כ-[10 עד 15 דקות|10m-15m]." },
    { words: ["ל-", "ל־", "ל"], example: "אופים [בין 10 ל-15 דקות|10m-15m]." },
  ],
  smallNumbers: {
    words: [
      "שלוש",
      "שלושה",
      "ארבע",
      "ארבעה",
      "חמש",
      "חמישה",
      "שש",
      "שישה",
      "שבע",
      "שבעה",
      "שמונה",
      "עשר",
      "עשרה",
    ],
    example: "אופים שלוש עד 15 דקות.",
  },
  between: { words: ["בין"], example: "ממתינים [בין 3 ל-4 שעות|3h-4h]." },
  abbreviations: {
    minutes: { words: ["דק"], example: "אופים [20 דק|20m]." },
  },
  labels: { words: ["שלב", "מהירות", "רמה", "סט"], example: "שלב 2 – [10 דקות|10m]" },
  homographs: [
    { words: ["כל יום", "בכל יום", "כל שעה", "כל שבוע"], example: "הולכים כל יום [30 דקות|30m]." },
    { words: ["וחצי כוס", "וחצי כפית"], example: "צריך [10 דקות|10m] וחצי כוס מים." },
  ],
  parts: [
    { words: ["ורבע", "ושלושת רבעי"], example: "אופים 3 שעות ורבע." },
    { words: ["חצי שעה", "כחצי שעה", "רבע שעה", "כרבע שעה"], example: "אופים חצי שעה עד 40 דקות." },
  ],
  // "An hour and", whose preposition keeps the unit's word from being seen.
  leadingParts: { words: ["כשעה ו-", "לשעה ו-"], example: "אופים כשעה ו-10 דקות." },
  dashes: { words: ["־"], example: "אופים [10־15 דקות|10m-15m]." },
  idioms: {
    // A preposition is one letter on the number's first word, and without it only the rest of the number would be read.
    wholeNumbers: {
      3: ["כשלוש", "לשלוש"],
      4: ["כארבע", "לארבע"],
      5: ["כחמש", "לחמש"],
      10: ["כעשר", "לעשר"],
      12: ["שתיים עשרה", "כשתים עשרה", "לשתים עשרה"],
      15: ["כחמש עשרה", "לחמש עשרה", "בחמש עשרה"],
      20: ["כעשרים", "לעשרים", "בעשרים"],
      30: ["כשלושים", "לשלושים", "בשלושים"],
      40: ["כארבעים", "לארבעים", "בארבעים"],
      50: ["כחמישים", "לחמישים", "בחמישים"],
    },
    fractions: [
      { value: 0.5, words: ["חצי", "כחצי", "לחצי", "בחצי"], example: "אופים [חצי שעה|30m]." },
      { value: 0.25, words: ["רבע", "כרבע", "לרבע", "ברבע"], example: "אופים [רבע שעה|15m]." },
    ],
    fixed: [
      {
        value: 0.75,
        words: ["שלושת רבעי", "כשלושת רבעי", "שלושת רבעי ה"],
        example: "אופים [שלושת רבעי שעה|45m].",
      },
    ],
    plus: [
      { value: 0.25, words: ["ורבע"], example: "אופים [שעתיים ורבע|2h15m]." },
      { value: 0.75, words: ["ושלושת רבעי"], example: "אופים [שעתיים ושלושת רבעי|2h45m]." },
    ],
    phrases: [
      { value: 1, unit: "minutes", words: ["דקה אחת", "לדקה אחת", "כדקה"], example: "מטגנים [דקה אחת|1m]." },
      { value: 1, unit: "hours", words: ["שעה אחת", "כשעה"], example: "אופים [שעה אחת|1h]." },
      { value: 1.5, unit: "hours", words: ["לשעה וחצי"], example: "מכניסים לתנור [לשעה וחצי|1h30m]." },
      { value: 1, unit: "days", words: ["יום אחד"], example: "נשארו [יום אחד ו-3 שעות|1d3h]." },
      { value: 1, unit: "weeks", words: ["שבוע אחד"], example: "נשארו [שבוע אחד ו-3 ימים|1w3d]." },
    ],
    singulars: {
      years: { words: ["שנה"], example: "זה לקח [שנה וחצי|1.5y]." },
      months: { words: ["חודש"], example: "זה לקח [חודש וחצי|1.5mo]." },
      weeks: { words: ["שבוע"], example: "זה לקח [שבוע וחצי|1.5w]." },
      days: { words: ["יום"], example: "זה לקח [יום וחצי|1.5d]." },
      hours: { words: ["שעה"], example: "אופים [שעה וחצי|1h30m]." },
      minutes: { words: ["דקה"], example: "מטגנים [דקה וחצי|1m30s]." },
    },
    cues: { words: ["בעוד", "עוד", "במשך", "למשך"], example: "תזכיר לי בעוד [שעה|1h]." },
  },
} satisfies LanguageRecord;
