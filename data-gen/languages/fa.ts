import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["شبانه\u200cروز"], example: "[۲ شبانه\u200cروز|2d] خیس کنید." },
    // The second word, here and for seconds, has the ي of an Arabic keyboard.
    minutes: { words: ["دقیقه\u200cای", "دقيقه"], example: "یک استراحت [۱۰ دقیقه\u200cای|10m] بکنید." },
    seconds: { words: ["ثانیه\u200cای", "ثانيه"], example: "یک مکث [۳۰ ثانیه\u200cای|30s] بکنید." },
  },
  endings: { words: ["ه"], example: "دوره [۷ روزه|7d] شروع شد." },
  halves: { words: ["و نیم", "و نيم"], example: "[۲ ساعت و نیم|2h30m] بپزید." },
  to: { words: ["تا", "یا", "الی"], example: "[۱۰ تا ۱۵ دقیقه|10m-15m] بپزید." },
  from: { words: ["از"], example: "[از ۲ تا ۳ ساعت|2h-3h] طول دارد." },
  between: { words: ["بین"], example: "[بین ۲ تا ۳ ساعت|2h-3h] صبر کنید." },
  labels: { words: ["مرحله", "سطح", "درجه", "ست"], example: "مرحله ۲ – [۱۰ دقیقه|10m]" },
  homographs: {
    words: ["هر روز", "در روز", "هر هفته", "در هفته", "هر ساعت"],
    example: "هر روز [۳۰ دقیقه|30m] راه بروید.",
  },
  parts: [
    { words: ["ربع", "یک ربع", "سه ربع"], example: "۱ ساعت و ربع بپزید." },
    { words: ["نیم ساعت"], example: "نیم ساعت تا ۴۵ دقیقه بپزید." },
  ],
  idioms: {
    // The spoken forms, and those with the letters of an Arabic keyboard.
    wholeNumbers: {
      1: ["یه", "يك", "يک"],
      6: ["شیش"],
      15: ["پونزده"],
      16: ["شونزده"],
      18: ["هیجده"],
      20: ["بيست"],
      30: ["سي"],
      100: ["یکصد"],
    },
    fractions: [
      { value: 0.5, words: ["نیم", "نيم"], example: "[نیم ساعت|30m] بپزید." },
      { value: 0.25, words: ["ربع"], example: "[سه ربع ساعت|45m] بپزید." },
    ],
    plus: [{ value: 0.25, words: ["و ربع"], example: "[یک ساعت و ربع|1h15m] بپزید." }],
    phrases: [
      { value: 15, unit: "minutes", words: ["یک ربع", "یه ربع"], example: "[یک ربع|15m] صبر کنید." },
      { value: 45, unit: "minutes", words: ["سه ربع"], example: "[سه ربع|45m] صبر کنید." },
    ],
    rates: { words: ["هر"], example: "هر یک ساعت هم بزنید." },
    vague: { words: ["چند", "چندین"], example: "چند صد سال طول کشید." },
    homographs: [
      { words: ["نیمروز", "نیمروزه", "نیمسال"], example: "تا نیمروز صبر کنید." },
      { words: ["یک ساعت مچی", "یک ساعت هوشمند"], example: "یک ساعت مچی خریدم." },
      { words: ["یک ربع به", "یه ربع به"], example: "یک ربع به هشت است." },
      {
        words: ["یک ربع پیمانه", "یک ربع لیوان", "سه ربع پیمانه", "سه ربع لیوان"],
        example: "یک ربع پیمانه شکر بریزید.",
      },
      { words: ["یک ربع قرن"], example: "یک ربع قرن گذشت." },
    ],
  },
} satisfies LanguageRecord;
