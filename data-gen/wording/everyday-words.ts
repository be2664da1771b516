import type { DurationField } from "../../src/units/unit.js";

/**
 * Words that people type and CLDR lacks, by language, or by language and script. They are model-labelled:
 * a language model chose them, and no native speaker has checked them. The start of a word needs no entry.
 */
export const EVERYDAY_WORDS: Record<string, { readonly [Field in DurationField]?: string } | undefined> = {
  af: { hours: "ure" },
  am: { days: "ቀን" },
  ar: { years: "أعوام عامًا", seconds: "ثواني" },
  bg: { days: "дена" },
  bn: { hours: "ঘন্টা" },
  br: { days: "devezh zevezh", minutes: "munutenn vunutenn" },
  cs: { days: "dní" },
  el: { years: "χρόνος χρόνια", days: "μέρα μέρες" },
  fy: { years: "jierren", days: "dagen", hours: "oeren" },
  hi: { years: "साल", weeks: "हफ़्ता हफ़्ते ह\u095e्ता हफ्ता हफ्ते" },
  is: { hours: "klukkutími klukkutímar" },
  ja: { months: "ヶ月 ヵ月 カ月 ケ月", days: "日間", minutes: "分間", seconds: "秒間" },
  jv: { months: "wulan", days: "dinten" },
  km: { weeks: "សប្តាហ៍" },
  kn: { months: "ತಿಂಗಳುಗಳು" },
  ko: { months: "달", weeks: "주일" },
  mk: { weeks: "недела недели" },
  mn: { days: "өдөр" },
  nb: { days: "dager" },
  ne: { years: "बर्ष", seconds: "सेकेण्ड" },
  nn: { months: "månader", days: "dagar" },
  no: { days: "dager" },
  oc: { years: "an ans", months: "meses" },
  sl: { years: "leta", months: "mesece", weeks: "tedne", seconds: "sekundo" },
  sq: { years: "vite" },
  sr: { years: "години", weeks: "недељу недељи", days: "дани", minutes: "минуте" },
  "sr-Latn": { years: "godini", weeks: "nedelju nedelji", days: "dani", minutes: "minute" },
  sv: { days: "dagar" },
  ta: { years: "வருடம்", hours: "மணிநேரம்", minutes: "நிமிடம்", seconds: "வினாடிகள்" },
  uk: { days: "доба доби діб" },
  uz: { minutes: "minut", seconds: "sekund" },
  "uz-Cyrl": { minutes: "минут", seconds: "секунд" },
  zh: { weeks: "个星期 星期", hours: "个小时 个钟头" },
  "zh-Hant": { weeks: "個星期 星期 周", days: "天", hours: "個小時 個鐘頭" },
};
