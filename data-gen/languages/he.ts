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
} satisfies LanguageRecord;
