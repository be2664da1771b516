import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    months: { words: ["ماہ"], example: "[3 ماہ|3mo] تک محفوظ رہتا ہے۔" },
    days: { words: ["روز", "روزہ"], example: "[3 روز|3d] تک دوا لیں۔" },
  },
  endings: { words: ["وں"], example: "[2 دنوں|2d] تک رکھیں۔" },
  to: { words: ["سے", "تا", "یا"], example: "[10 سے 15 منٹ|10m-15m] پکائیں۔" },
  labels: { words: ["مرحلہ"], example: "مرحلہ 2 – [10 منٹ|10m]" },
  homographs: { words: ["ہر روز", "ہر دن"], example: "ہر روز [30 منٹ|30m] چلیں۔" },
  parts: { words: ["آدھے گھنٹے", "آدھا گھنٹہ", "ڈیڑھ", "ڈھائی"], example: "آدھے گھنٹے سے 2 گھنٹے تک رکھیں۔" },
  leadingParts: { words: ["ساڑھے", "سوا", "پونے"], example: "ساڑھے 3 گھنٹے لگیں گے۔" },
  dateWords: { words: ["بج کر"], example: "ٹرین 8 بج کر 30 منٹ پر آئے گی۔" },
} satisfies LanguageRecord;
