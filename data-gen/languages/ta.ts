import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["வருடம்", "வருடங்கள்"], example: "[2 வருடம்|2y] ஆகும்." },
    months: { words: ["மாத"], example: "[3 மாத|3mo] பயிற்சி." },
    weeks: { words: ["வார"], example: "[2 வார|2w] பயிற்சி." },
    days: { words: ["நாள்கள்"], example: "[3 நாள்கள்|3d] ஆகும்." },
    hours: { words: ["மணி நேர"], example: "[2 மணி நேர|2h] பயணம்." },
    minutes: { words: ["நிமிட"], example: "[10 நிமிட|10m] ஓய்வு." },
    seconds: { words: ["வினாடிகள்", "வினாடி", "நொடிகள்", "நொடி"], example: "[30 வினாடிகள்|30s] வதக்கவும்." },
  },
  endings: [
    { words: ["ுக்கு", "ில்"], example: "[10 நிமிடங்களுக்கு|10m] வேக விடவும்." },
    { words: ["த்திற்கு", "த்துக்கு", "த்தில்"], example: "[10 நிமிடத்திற்கு|10m] வேக விடவும்." },
  ],
  to: { words: ["முதல்", "அல்லது"], example: "[10 முதல் 15 நிமிடங்கள்|10m-15m] வேக விடவும்." },
  dateWords: { words: ["மணி"], example: "இப்போது 8 மணி 30 நிமிடம்." },
} satisfies LanguageRecord;
