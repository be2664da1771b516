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
} satisfies LanguageRecord;
